import type { RecordId, StoredRecord } from './record';
import type { Index, RecordSource } from './source';

/** Most values belong to one record, and a bare id takes far less memory than a set of one. */
type Entries = Map<string, RecordId | Set<RecordId>>;

function addEntry(entries: Entries, value: string, id: RecordId): void {
  const held = entries.get(value);
  if (held === undefined) entries.set(value, id);
  else if (typeof held === 'string') entries.set(value, new Set([held, id]));
  else held.add(id);
}

function removeEntry(entries: Entries, value: string, id: RecordId): void {
  const held = entries.get(value);
  if (held === id) entries.delete(value);
  else if (typeof held === 'object') held.delete(id);
}

/** Records in memory. An index is built when it is first asked for, and kept current after that. */
export class RecordTable implements RecordSource {
  readonly #records = new Map<RecordId, StoredRecord>();
  readonly #indexes = new Map<Index, Entries>();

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

  find(index: Index, value: string): StoredRecord[] {
    const held = this.#entries(index).get(value) ?? [];
    const ids = typeof held === 'string' ? [held] : held;
    return Array.from(ids, (id) => this.#records.get(id) as StoredRecord);
  }

  put(record: StoredRecord): void {
    const { id } = record;
    const old = this.#indexes.size ? this.#records.get(id) : undefined;
    this.#records.set(id, record);
    for (const [index, entries] of this.#indexes) {
      if (old?.kind === index.kind) {
        for (const value of index.values(old)) removeEntry(entries, value, id);
      }
      if (record.kind === index.kind) {
        for (const value of index.values(record)) addEntry(entries, value, id);
      }
    }
  }

  #entries(index: Index): Entries {
    let entries = this.#indexes.get(index);
    if (!entries) {
      this.#indexes.set(index, (entries = new Map()));
      for (const record of this.#records.values()) {
        if (record.kind !== index.kind) continue;
        for (const value of index.values(record)) addEntry(entries, value, record.id);
      }
    }
    return entries;
  }
}
