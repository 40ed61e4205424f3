import type { RecordId, StoredRecord } from './record';
import { everyOf, type Index, type RecordSource } from './source';

/** Most values belong to one record, which alone takes far less memory than a set of one. */
type Entries = Map<string, StoredRecord | Set<StoredRecord>>;

function addEntries(entries: Entries, index: Index, record: StoredRecord): void {
  for (const value of index.values(record)) {
    const held = entries.get(value);
    if (held instanceof Set) held.add(record);
    else entries.set(value, held ? new Set([held, record]) : record);
  }
}

function removeEntries(entries: Entries, index: Index, record: StoredRecord): void {
  for (const value of index.values(record)) {
    const held = entries.get(value);
    if (held instanceof Set) held.delete(record);
    else if (held === record) entries.delete(value);
  }
}

/** An index that may be only partly built. Changes are entered at once all the same. */
interface Built {
  readonly index: Index;
  readonly entries: Entries;
  /** The records that building has not come to. It follows the set as that changes. */
  readonly rest: SetIterator<StoredRecord>;
}

const RECORDS_PER_STEP = 2_000;

/** The records of one kind, and those of their indexes that have been asked for. */
interface Shelf {
  readonly records: Set<StoredRecord>;
  readonly indexes: Map<string, Built>;
}

/** Records in memory. An index is built when it is first asked for, and kept current after that. */
export class RecordTable implements RecordSource {
  /** How many records it has been given, each state of one counted. */
  puts = 0;
  readonly #records = new Map<RecordId, StoredRecord>();
  /** By kind, so that a large kind does not slow the others. Many tables never need them. */
  #shelves: Map<string, Shelf> | undefined;

  /** One that is sorted by kind as it fills, and not all at once when it is first asked. */
  static shelved(): RecordTable {
    const table = new RecordTable();
    table.#shelved();
    return table;
  }

  get size(): number {
    return this.#records.size;
  }

  get(id: RecordId): StoredRecord | undefined {
    return this.#records.get(id);
  }

  ids(): IterableIterator<RecordId> {
    return this.#records.keys();
  }

  all(): IterableIterator<StoredRecord> {
    return this.#records.values();
  }

  /** For each kind that it has records of. */
  counts(): Map<string, number> {
    const counts = [...this.#shelved()].map(([kind, { records }]) => [kind, records.size] as const);
    return new Map(counts.filter(([, count]) => count));
  }

  find(index: Index, value: string): StoredRecord[] {
    if (index.name === everyOf(index.kind).name) return [...this.#shelf(index.kind).records];
    const { entries, rest } = this.#built(index);
    for (const record of rest) addEntries(entries, index, record);
    const held = entries.get(value);
    return held instanceof Set ? [...held] : held ? [held] : [];
  }

  /** Builds an index ahead of its first use. It yields between steps. */
  *prepare(index: Index): Generator<void> {
    const { entries, rest } = this.#built(index);
    let count = 0;
    for (const record of rest) {
      addEntries(entries, index, record);
      if (++count % RECORDS_PER_STEP === 0) yield;
    }
  }

  put(record: StoredRecord): void {
    if (this.#shelves) {
      const old = this.#records.get(record.id);
      if (old) this.#takeDown(old);
      this.#shelve(record);
    }
    this.#records.set(record.id, record);
    this.puts++;
  }

  #built(index: Index): Built {
    const { records, indexes } = this.#shelf(index.kind);
    let built = indexes.get(index.name);
    if (!built)
      indexes.set(index.name, (built = { index, entries: new Map(), rest: records.values() }));
    return built;
  }

  #shelved(): Map<string, Shelf> {
    if (!this.#shelves) {
      this.#shelves = new Map();
      for (const record of this.#records.values()) this.#shelf(record.kind).records.add(record);
    }
    return this.#shelves;
  }

  #shelf(kind: string): Shelf {
    const shelves = this.#shelved();
    let shelf = shelves.get(kind);
    if (!shelf) shelves.set(kind, (shelf = { records: new Set(), indexes: new Map() }));
    return shelf;
  }

  #shelve(record: StoredRecord): void {
    const { records, indexes } = this.#shelf(record.kind);
    records.add(record);
    for (const { index, entries } of indexes.values()) addEntries(entries, index, record);
  }

  #takeDown(record: StoredRecord): void {
    const { records, indexes } = this.#shelf(record.kind);
    records.delete(record);
    for (const { index, entries } of indexes.values()) removeEntries(entries, index, record);
  }
}
