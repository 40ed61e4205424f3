import type { RecordId, StoredRecord } from './record';

/** A way to look records of one kind up by something other than their id. */
export interface Index {
  /** Indexes of one name are the same. The server stores it with each entry, so it never changes. */
  readonly name: string;
  readonly kind: string;
  values(record: StoredRecord): readonly string[];
}

/** All that the rules can ask of a space. Answers include records that are not live. */
export interface RecordSource {
  /** @param kind lets a record of another kind be overlooked. */
  get(id: RecordId, kind?: string): StoredRecord | undefined;
  /** In no particular order. */
  find(index: Index, value: string): StoredRecord[];
}

/** The record that an id stands for now, after any merges. */
export function resolve(source: RecordSource, id: RecordId): StoredRecord | undefined {
  let record = source.get(id);
  while (record?.into) record = source.get(record.into);
  return record;
}

/** For each kind, an index that lists under the empty text those of its records that pass a test. */
export function indexWhere(
  name: string,
  passes: (record: StoredRecord) => boolean
): (kind: string) => Index {
  const values = (record: StoredRecord): string[] => (passes(record) ? [''] : []);
  return (kind) => ({ name: `${kind}#${name}`, kind, values });
}

/** Lists all records of a kind. */
export const everyOf = indexWhere('all', () => true);

/** Lists those that no merge has replaced, in the trash or not. */
export const unmergedOf = indexWhere('defined', ({ state }) => state !== 'merged');
