// What one person likes and has played. The reader is that of their personal space.
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { RecordId } from '$lib/model/record';
import { favourite, playLog } from './kinds';

export const PLAYS_PER_LOG = 100;

/** A time and a song's id. As members of a set, plays from two devices never replace each other. */
export type Play = string;

export const playOf = (song: RecordId, time: number): Play => `${time} ${song}`;

export const songOfPlay = (play: Play): RecordId => play.slice(play.indexOf(' ') + 1);

export const playsIn = (reader: Reader): Play[] =>
  reader.all(playLog).flatMap(({ fields }) => fields.plays ?? []);

export function logging(reader: Reader, plays: readonly Play[], newId: () => RecordId): Operation {
  const open = reader
    .all(playLog)
    .find(({ fields }) => (fields.plays?.length ?? 0) + plays.length <= PLAYS_PER_LOG);
  return open
    ? { op: 'add', id: open.id, field: 'plays', values: [...plays] }
    : { op: 'create', id: newId(), kind: playLog.name, fields: { plays: [...plays] } };
}

export interface Tally {
  readonly count: number;
  readonly last: number;
}

/** @param current gives the id that a song has now, after merges, or nothing if it is not at hand. */
export function tallied(
  plays: readonly Play[],
  current: (id: RecordId) => RecordId | undefined
): Map<RecordId, Tally> {
  const tallies = new Map<RecordId, Tally>();
  for (const play of new Set(plays)) {
    const id = current(songOfPlay(play));
    if (!id) continue;
    const { count, last } = tallies.get(id) ?? { count: 0, last: 0 };
    tallies.set(id, { count: count + 1, last: Math.max(last, parseInt(play) || 0) });
  }
  return tallies;
}

export const favouritesIn = (reader: Reader): RecordId[] =>
  reader.all(favourite).flatMap(({ fields }) => (fields.value === 'on' ? fields.song : []));

export function favouring(
  reader: Reader,
  song: RecordId,
  isOn: boolean,
  newId: () => RecordId
): Operation {
  const value = isOn ? 'on' : 'off';
  const known = reader.withKey(favourite, { song });
  return known
    ? { op: 'update', id: known.id, changes: { value: { value, seen: known.fields.value } } }
    : { op: 'create', id: newId(), kind: favourite.name, fields: { song, value } };
}
