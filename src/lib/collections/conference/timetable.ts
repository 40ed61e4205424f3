import { compareText } from '$lib/model/order';
import type { RecordId } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import { groupBy } from '$lib/model/groups';
import type { Session } from './kinds';

export const inTimeOrder = (sessions: readonly Session[]): Session[] =>
  sessions.toSorted(
    (a, b) =>
      compareText(a.fields.start, b.fields.start) ||
      compareText(a.fields.end, b.fields.end) ||
      compareText(a.id, b.id)
  );

/** For each session that overlaps others, those others. One may start as another ends. */
export function clashesIn(sessions: readonly Session[]): Map<RecordId, Session[]> {
  const clashes = new Map<RecordId, Session[]>();
  const note = ({ id }: Session, other: Session): void => {
    if (!clashes.get(id)?.push(other)) clashes.set(id, [other]);
  };
  let running: Session[] = [];
  for (const next of inTimeOrder(sessions)) {
    running = running.filter(({ fields }) => fields.end > next.fields.start);
    for (const other of running) {
      note(other, next);
      note(next, other);
    }
    running.push(next);
  }
  return clashes;
}

/** Clashes within a room, however its name is spelt. Sessions without a room share none. */
export function doubleBookingsIn(sessions: readonly Session[]): Map<RecordId, Session[]> {
  const rooms = groupBy(sessions, ({ fields }) => nameKey(fields.room ?? ''));
  return new Map([...rooms].flatMap(([room, its]) => (room ? [...clashesIn(its)] : [])));
}

/** Their names, or those of the first few and a count. */
export function namesOf(sessions: readonly Session[]): string {
  const names = sessions.slice(0, 3).map(({ fields }) => fields.name);
  const more = sessions.length - names.length;
  return names.join(', ') + (more ? ` and ${more.toLocaleString('en')} more` : '');
}
