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

/** The records of one kind, and those of their indexes that have been asked for. */
interface Shelf {
  readonly records: Set<StoredRecord>;
  readonly indexes: Map<Index, Entries>;
}

/** Records in memory. An index is built when it is first asked for, and kept current after that. */
export class RecordTable implements RecordSource {
  readonly #records = new Map<RecordId, StoredRecord>();
  /** By kind, so that a large kind does not slow the others. Many tables never need them. */
  #shelves: Map<string, Shelf> | undefined;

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

  /** The kinds that it has records of. */
  kinds(): string[] {
    return [...this.#shelved()].flatMap(([kind, { records }]) => (records.size && kind) || []);
  }

  find(index: Index, value: string): StoredRecord[] {
    const { records, indexes } = this.#shelf(index.kind);
    if (index === everyOf(index.kind)) return [...records];
    let entries = indexes.get(index);
    if (!entries) {
      indexes.set(index, (entries = new Map()));
      for (const record of records) addEntries(entries, index, record);
    }
    const held = entries.get(value);
    return held instanceof Set ? [...held] : held ? [held] : [];
  }

  put(record: StoredRecord): void {
    if (this.#shelves) {
      const old = this.#records.get(record.id);
      if (old) this.#takeDown(old);
      this.#shelve(record);
    }
    this.#records.set(record.id, record);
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
    for (const [index, entries] of indexes) addEntries(entries, index, record);
  }

  #takeDown(record: StoredRecord): void {
    const { records, indexes } = this.#shelf(record.kind);
    records.delete(record);
    for (const [index, entries] of indexes) removeEntries(entries, index, record);
  }
}
