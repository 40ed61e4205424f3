import type { RecordId, StoredRecord } from './record';
import type { Index, RecordSource } from './source';
import { RecordTable } from './table';

/** Changes laid over a source, which stays as it is. Dropping the layer undoes them. */
export class Layer implements RecordSource {
  constructor(
    public base: RecordSource,
    readonly changes = new RecordTable()
  ) {}

  get(id: RecordId): StoredRecord | undefined {
    return this.changes.get(id) ?? this.base.get(id);
  }

  find(index: Index, value: string): StoredRecord[] {
    const below = this.base.find(index, value);
    if (!this.changes.size) return below;
    return below.filter(({ id }) => !this.changes.get(id)).concat(this.changes.find(index, value));
  }

  put(record: StoredRecord): void {
    this.changes.put(record);
  }
}
