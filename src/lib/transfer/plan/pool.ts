import { readAs } from '$lib/model/definitions/reading';
import { isSet, type Field } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import { isEmpty, type Fields, type RecordId, type StoredRecord } from '$lib/model/record';
import { keyOf } from './comparison';

/** How many namesakes are compared one by one. Exact copies are found among any number. */
export const MOST_COMPARED = 300;
/** Up to this many, comparing them all costs less than another index. */
const FEW = 4;

/** A record that is in the library, or that the import will create. */
export interface Candidate {
  readonly id: RecordId;
  readonly kind: Kind;
  /** Its values, with those that the import fills in. */
  fields: Fields;
  /** Absent for a new record. */
  readonly stored?: StoredRecord;
  /** Its values before the import, as people see them. */
  readonly seen?: Fields;
  /** The last file with a row that stands for it. A second row of that file needs another. */
  claimedBy?: object;
}

export const oldestFirst = (a: StoredRecord, b: StoredRecord): number =>
  a.created - b.created || compareText(a.id, b.id);

/** As people see it: a link to something in the trash is empty, and a merged choice is the other. */
function seenFields(reader: Reader, record: StoredRecord, choices: [string, Field][]): Fields {
  let { fields } = record;
  for (const [name, field] of choices) {
    const { value = fields[name] } = readAs(reader, field, fields[name]);
    if (value !== fields[name]) fields = { ...fields, [name]: value };
  }
  for (const { name, field } of reader.schema.get(record.kind).links) {
    if (!fields[name] || (field.own && !reader.linked(record, name).length)) continue;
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
  /** Each with its place in that order. */
  readonly #all = new Map<Candidate, number>();
  readonly #byId = new Map<RecordId, Candidate>();
  readonly #indexes = new Map<string, [readonly string[], Map<string, Candidate[]>]>();
  readonly #passed = new Map<readonly Candidate[], { file?: object; count: number }>();

  constructor(
    reader: Reader,
    private readonly kind: Kind
  ) {
    const choices = Object.entries(kind.fields).filter(([, one]) => one.own && 'choices' in one);
    for (const stored of reader.all(kind).sort(oldestFirst)) {
      const seen = seenFields(reader, stored, choices);
      this.add({ id: stored.id, kind, fields: seen, stored, seen });
    }
  }

  get size(): number {
    return this.#all.size;
  }

  get all(): Iterable<Candidate> {
    return this.#all.keys();
  }

  get(id: unknown): Candidate | undefined {
    return this.#byId.get(String(id));
  }

  /** Those whose named fields had these values when they were first looked for that way. */
  with(names: readonly string[], fields: Fields): readonly Candidate[] {
    let index = this.#indexes.get(names.join())?.[1];
    if (!index) {
      this.#indexes.set(names.join(), [names, (index = new Map())]);
      for (const candidate of this.#all.keys())
        file(index, keyOf(names, candidate.fields), candidate);
    }
    return index.get(keyOf(names, fields)) ?? [];
  }

  /** Each file passes over a claimed candidate once, however many of its rows share the name. */
  hasUnclaimed(names: readonly string[], fields: Fields, file?: object): boolean {
    const namesakes = this.with(names, fields);
    const last = this.#passed.get(namesakes);
    let count = last && last.file === file ? last.count : 0;
    while (count < namesakes.length && namesakes[count]?.claimedBy === file) count++;
    if (count > FEW) this.#passed.set(namesakes, { file, count });
    return count < namesakes.length;
  }

  /**
   * As `with`, less many of those that differ in a `telling` field. Without this, each of a
   * thousand files called "Track 01" would be compared with all the others.
   */
  narrowed(names: readonly string[], fields: Fields, telling: readonly string[]): Candidate[] {
    let fewest = [this.with(names, fields)];
    const size = (lists: typeof fewest): number => lists.reduce((n, { length }) => n + length, 0);
    for (const name of telling) {
      if (size(fewest) <= FEW) break;
      const field = this.kind.fields[name];
      if (!field || isSet(field) || isEmpty(fields[name]) || names.includes(name)) continue;
      const lists = [fields, { ...fields, [name]: undefined }].map((equalOrLacking) =>
        this.with([...names, name], equalOrLacking)
      );
      if (size(lists) < size(fewest)) fewest = lists;
    }
    const place = (candidate: Candidate): number => this.#all.get(candidate) ?? 0;
    return fewest
      .flatMap((list) => list.slice(0, MOST_COMPARED))
      .sort((a, b) => place(a) - place(b));
  }

  add(candidate: Candidate): void {
    this.#all.set(candidate, this.#all.size);
    this.#byId.set(candidate.id, candidate);
    for (const [names, index] of this.#indexes.values()) {
      file(index, keyOf(names, candidate.fields), candidate);
    }
  }
}
