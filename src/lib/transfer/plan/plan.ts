import { isDefinition } from '$lib/model/definitions/kinds';
import { readerOf } from '$lib/model/definitions/space-schema';
import { Layer } from '$lib/model/layer';
import type { Operation } from '$lib/model/mutation';
import { withRowsAtHand } from '$lib/model/needed-rows';
import type { Reader } from '$lib/model/reader';
import type { RecordId, StoredRecord } from '$lib/model/record';
import type { PlainRecord } from '../contents';
import type { Note } from '../findings';
import type { Reading } from '../read';
import { planArchive } from './archive';
import { Changes } from './changes';
import { Matcher } from './items';
import { planPlaylists } from './playlists';
import { skipInvalid } from './skip-invalid';

export interface Plan {
  /** The library as it would be with the lists, fields and choices that are added. */
  readonly reader: Reader;
  /** To be applied in order. `inBatches` may cut them anywhere. */
  readonly ops: readonly Operation[];
  readonly added: readonly PlainRecord[];
  /** What the files name and the library already has. */
  readonly present: readonly StoredRecord[];
  /** Those of `present` that gain a value. */
  readonly completed: ReadonlySet<RecordId>;
  /** The reading's notes, and then the plan's own. */
  readonly skipped: readonly Note[];
  readonly warnings: readonly Note[];
}

/** Works out what importing would do to a library, and changes nothing. */
export function planImport(reading: Reading, reader: Reader, newId: () => RecordId): Plan {
  const changes = new Changes(reader, newId);
  const matcher = new Matcher(changes);
  for (const { items, records } of reading.contents) {
    if (records) planArchive(changes, records);
    else matcher.matchFile(items);
  }
  const playlists = reading.contents.flatMap((contents) => contents.playlists ?? []);
  if (playlists.length) planPlaylists(matcher, playlists);

  skipInvalid(changes);
  const added = changes.records();
  const completions = changes.completions();
  const defined = new Layer(reader.source);
  for (const { deleted, ...record } of added.filter(isDefinition)) {
    defined.put({ ...record, created: 0, updated: 0, state: deleted ? 'deleted' : undefined });
  }
  return {
    reader: defined.changes.size ? readerOf(reader.schema, defined) : reader,
    ops: withRowsAtHand(reader.schema, changes.creations(added)).concat(completions),
    added,
    present: Array.from(changes.present.values(), ({ stored }) => stored),
    completed: new Set(completions.map(({ id }) => id)),
    skipped: reading.skipped.concat(changes.skipped),
    warnings: reading.warnings.concat(changes.warnings)
  };
}
