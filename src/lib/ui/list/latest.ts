import type { Changed } from '$lib/device/view';
import type { Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import type { RecordId, StoredRecord } from '$lib/model/record';

const MOST = 5;

const isLater = (a: StoredRecord, b: StoredRecord): boolean =>
  a.updated > b.updated || (a.updated === b.updated && a.id > b.id);

/** The few that were changed last, the latest first. */
export function latestOf(records: Iterable<StoredRecord>): StoredRecord[] {
  const latest: StoredRecord[] = [];
  for (const record of records) {
    let place = latest.length;
    while (place && isLater(record, latest[place - 1] as StoredRecord)) place--;
    if (place === MOST) continue;
    for (let at = Math.min(latest.length, MOST - 1); at > place; at--) {
      latest[at] = latest[at - 1] as StoredRecord;
    }
    latest[place] = record;
  }
  return latest;
}

/** A kind's latest records, without going through all of them after each change. */
export class Latest {
  #records: StoredRecord[] | undefined;
  readonly #changed = new Set<RecordId>();

  constructor(
    private readonly reader: Reader,
    private readonly kind: Kind
  ) {}

  get records(): readonly StoredRecord[] {
    const { reader, kind } = this;
    const now = (id: RecordId): StoredRecord | undefined => reader.get(kind, id);
    // Only when one drops out, or back, can a record that has not changed take its place.
    const stay = this.#records?.every(({ id, updated }) => {
      const record = now(id);
      return record?.id === id && record.updated >= updated;
    });
    const ids = [...(this.#records ?? []).map(({ id }) => id), ...this.#changed];
    this.#changed.clear();
    const candidates = stay ? new Set(ids.flatMap((id) => now(id) ?? [])) : reader.all(kind);
    return (this.#records = latestOf(candidates));
  }

  outdate(changed: Changed): void {
    // A part comes and goes with its parent, without changing itself.
    if (changed === 'all' || this.reader.schema.get(this.kind.name).parents.length) {
      this.#records = undefined;
    } else if (this.#records) for (const id of changed) this.#changed.add(id);
  }
}
