// Finds the songs that audio files belong to, and gives them the audio and covers that they lack.
import { audioOf } from '$lib/collections/music/audio';
import { song } from '$lib/collections/music/kinds';
import { attachment, fileOf, isPicture } from '$lib/model/files/attachment';
import { attachmentsOf } from '$lib/model/files/gallery';
import { positionsAfter } from '$lib/model/positions';
import type { Fields, RecordId } from '$lib/model/record';
import type { ImportedFile, SongFiles, UnreadFile } from '../contents';
import { keyFields, valueKey } from './comparison';
import type { Matcher } from './items';
import type { Candidate } from './pool';
import { standIn } from './stand-ins';

/** By so many seconds, two lengths of one recording may differ. */
const LEEWAY = 3;

const gapBetween = (a: Fields, b: Fields): number =>
  Math.abs(Number(a.duration) - Number(b.duration));

/** Settles the files that tell more about their song than its name, artist and album do. */
export function matchSongFiles(matcher: Matcher, files: readonly SongFiles[]): void {
  const { changes } = matcher;
  const pool = matcher.pool(song);
  const taken = new Set<Candidate>();
  const audioAt = ({ stored }: Candidate): number | undefined =>
    stored && audioOf(changes.reader, stored)?.fields.size;
  const isFree = (one: Candidate): boolean =>
    !!one.stored && !taken.has(one) && audioAt(one) === undefined;

  for (const { song: item, audio } of pool.size ? files : []) {
    const hasAlbum = ({ fields }: Candidate): boolean =>
      (song.identity?.unless ?? []).every(
        (name) =>
          !item.fields[name] ||
          !fields[name] ||
          valueKey(item.fields[name]) === valueKey(fields[name])
      );
    const atPath = pool
      .with(['location'], item.fields)
      .filter(({ fields }) => !(gapBetween(fields, item.fields) > LEEWAY));
    // It has been imported, whatever the song has been renamed to since.
    const same = atPath.find((one) => audioAt(one) === audio.size);
    if (same) {
      matcher.assign(item, same);
      changes.notePresent(same);
      continue;
    }
    // A path alone is too little for "01.mp3", chosen without its folder.
    let match = String(item.fields.location).includes('/')
      ? atPath.find((one) => isFree(one) && hasAlbum(one))
      : undefined;
    if (!match && item.links.artist) {
      // A service names another edition of the album, and the length says that it is this recording.
      const namesakes = pool.with(keyFields(song), matcher.fieldsOf(item));
      if (!namesakes.some(hasAlbum))
        match = namesakes.find(
          (one) => isFree(one) && gapBetween(one.fields, item.fields) <= LEEWAY
        );
    }
    if (!match) continue;
    taken.add(match);
    matcher.assign(item, match);
    // An artist that the song will not get is not created either.
    changes.complete(
      match,
      matcher.fieldsOf(
        match.fields.artist ? { ...item, links: { ...item.links, artist: [] } } : item
      )
    );
  }
}

/** Returns the bytes that the new attachments need, and those of audio that the server lacks. */
export function attachSongFiles(matcher: Matcher, files: readonly SongFiles[]): ImportedFile[] {
  const { changes } = matcher;
  const needed = new Map<UnreadFile, ImportedFile>();
  const served = new Set<RecordId>();

  function attach(host: RecordId, file: UnreadFile, position: string | undefined): void {
    const { name, type, size, blob } = file;
    const { hash } = needed.get(file) ?? { hash: standIn(needed.size) };
    needed.set(file, { hash, size, blob });
    changes.create(attachment, { host, name, type, size, hash, position });
  }

  for (const { song: item, audio, keepsAudio, cover } of files) {
    const { id, stored } = matcher.find(item) ?? {};
    if (!id) continue;
    if (served.has(id)) {
      if (keepsAudio)
        changes.warnings.push({
          where: item.where,
          reason: 'Another file is the same song, and only that one’s audio is kept.'
        });
      continue;
    }
    served.add(id);
    const held = stored ? attachmentsOf(changes.reader, stored) : [];
    const playing = stored && audioOf(changes.reader, stored);
    const [first, second] = positionsAfter(held, 2);
    if (keepsAudio && !playing) attach(id, audio, first);
    else if (
      keepsAudio &&
      playing?.fields.name === audio.name &&
      playing.fields.size === audio.size
    ) {
      changes.keep(playing);
      needed.set(audio, { ...fileOf(playing), blob: audio.blob });
    }
    const picture = held.find(isPicture);
    if (cover && !picture) attach(id, cover, second);
    else if (cover && picture?.fields.original && picture.fields.size === cover.size) {
      changes.keep(picture);
      needed.set({ ...cover }, { ...fileOf(picture), blob: cover.blob });
    }
  }
  return [...needed.values()];
}
