import { isDefinition } from '$lib/model/definitions/kinds';
import { readerOf } from '$lib/model/definitions/space-schema';
import { contentsOf, isAttachment, type Hash } from '$lib/model/files/attachment';
import { Layer } from '$lib/model/layer';
import type { Operation } from '$lib/model/mutation';
import { withRowsAtHand } from '$lib/model/needed-rows';
import type { Reader } from '$lib/model/reader';
import type { RecordId, StoredRecord } from '$lib/model/record';
import type { ImportedFile, PlainRecord } from '../contents';
import type { Note } from '../findings';
import type { Reading } from '../read';
import { planArchive } from './archive';
import { Changes, changesOf, type ValueChange } from './changes';
import { Matcher } from './items';
import { planPlaylists } from './playlists';
import { skipInvalid } from './skip-invalid';
import { attachSongFiles, matchSongFiles } from './song-files';
import { updateByKey } from './update-by-key';

export interface Plan {
  /** The library as it would be with the lists, fields and choices that are added. */
  readonly reader: Reader;
  /** To be applied in order. `inBatches` may cut them anywhere. */
  readonly ops: readonly Operation[];
  readonly added: readonly PlainRecord[];
  /** The bytes that new attachments need, and those that the server lacks of others. */
  readonly files: ReadonlyMap<Hash, ImportedFile>;
  /** What the files name and the library already has. */
  readonly present: readonly StoredRecord[];
  /** Those of `present` that gain a value or, in an update by key, get another. */
  readonly changed: ReadonlyMap<RecordId, readonly ValueChange[]>;
  /** The reading's notes, and then the plan's own. */
  readonly skipped: readonly Note[];
  readonly warnings: readonly Note[];
}

function withDefinitions(reader: Reader, definitions: readonly PlainRecord[]): Reader {
  if (!definitions.length) return reader;
  const layer = new Layer(reader.source);
  for (const { deleted, ...record } of definitions) {
    layer.put({ ...record, created: 0, updated: 0, state: deleted ? 'deleted' : undefined });
  }
  return readerOf(reader.schema, layer);
}

function filesFor(
  offered: readonly ImportedFile[],
  records: readonly (PlainRecord & Pick<StoredRecord, 'uploaded'>)[]
): Map<Hash, ImportedFile> {
  const lacking = new Set(
    records
      .filter(isAttachment)
      .flatMap((one) =>
        contentsOf(one).flatMap(({ hash }) => (one.uploaded?.includes(hash) ? [] : hash))
      )
  );
  const files = offered.filter(({ hash }) => lacking.has(hash));
  return new Map(files.map((file) => [file.hash, file]));
}

/** Works out what importing would do to a library, and changes nothing. */
export function planImport(reading: Reading, library: Reader, newId: () => RecordId): Plan {
  const reader = withDefinitions(library, reading.definitions);
  const changes = new Changes(reader, newId);
  for (const { id, kind, fields } of reading.definitions) {
    changes.added.set(id, { id, kind: reader.schema.get(kind).kind, fields });
  }
  const matcher = new Matcher(changes);
  const songFiles = reading.contents.flatMap((contents) => contents.songFiles ?? []);
  if (songFiles.length) matchSongFiles(matcher, songFiles);
  for (const contents of reading.contents) {
    if (contents.match) updateByKey(matcher, contents.items, contents.match);
    if (contents.records) planArchive(changes, contents);
    else matcher.matchFile(contents);
  }
  const playlists = reading.contents.flatMap((contents) => contents.playlists ?? []);
  if (playlists.length) planPlaylists(matcher, playlists);

  const offered = reading.contents
    .flatMap((contents) => contents.files ?? [])
    .concat(attachSongFiles(matcher, songFiles));
  skipInvalid(changes);
  const added = changes.records();
  const present = [...changes.present.values()];
  const changed = present.map((one) => [one.id, changesOf(one)] as const);
  const creations = withRowsAtHand(reader.schema, changes.creations(added));
  return {
    reader: withDefinitions(library, added.filter(isDefinition)),
    ops: [...reading.widenings, ...creations, ...changes.edits()],
    added,
    files: filesFor(offered, [...added, ...present.map(({ stored }) => stored)]),
    present: present.map(({ stored }) => stored),
    changed: new Map(changed.filter(([, values]) => values.length)),
    skipped: reading.skipped.concat(changes.skipped),
    warnings: reading.warnings.concat(changes.warnings)
  };
}
