import type { Kind } from '$lib/model/kind';
import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import type { Fields, RecordId, StoredRecord } from '$lib/model/record';
import { keyOf } from './likeness';

/** A record that is in the library, or that the import will create. */
export interface Candidate {
  readonly id: RecordId;
  readonly kind: Kind;
  /** Its values, with those that the import fills in. */
  fields: Fields;
  /** Absent for a new record. */
  readonly stored?: StoredRecord;
  /** The last file with a row that stands for it. A second row of that file needs another. */
  claimedBy?: object;
}

export const oldestFirst = (a: StoredRecord, b: StoredRecord): number =>
  a.created - b.created || compareText(a.id, b.id);

/** As people see it: a link to something in the trash is empty. */
function seenFields(reader: Reader, record: StoredRecord): Fields {
  let { fields } = record;
  for (const { name, field } of reader.schema.get(record.kind).links) {
    if (!fields[name]) continue;
    const ids = reader.linked(record, name).map(({ id }) => id);
    fields = { ...fields, [name]: field.type === 'reference' ? ids[0] : ids };
  }
  return fields;
}

function file(index: Map<string, Candidate[]>, key: string, candidate: Candidate): void {
  const held = index.get(key);
  if (held) held.push(candidate);
  else index.set(key, [candidate]);
}

/** The candidates of one kind, oldest first, by any combination of their fields. */
export class Pool {
  readonly #all: Candidate[];
  readonly #indexes = new Map<string, [readonly string[], Map<string, Candidate[]>]>();

  constructor(reader: Reader, kind: Kind) {
    this.#all = reader
      .all(kind)
      .sort(oldestFirst)
      .map((stored) => ({ id: stored.id, kind, fields: seenFields(reader, stored), stored }));
  }

  /** Those whose named fields had these values when they were first looked for that way. */
  with(names: readonly string[], fields: Fields): readonly Candidate[] {
    let index = this.#indexes.get(names.join())?.[1];
    if (!index) {
      this.#indexes.set(names.join(), [names, (index = new Map())]);
      for (const candidate of this.#all) file(index, keyOf(names, candidate.fields), candidate);
    }
    return index.get(keyOf(names, fields)) ?? [];
  }

  add(candidate: Candidate): void {
    this.#all.push(candidate);
    for (const [names, index] of this.#indexes.values()) {
      file(index, keyOf(names, candidate.fields), candidate);
    }
  }
}
