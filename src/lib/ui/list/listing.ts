import type { Changed } from '$lib/device/view';
import { nameOf, type Kind } from '$lib/model/kind';
import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import type { RecordId, StoredRecord } from '$lib/model/record';
import { sortKey } from '$lib/model/text';
import { rank, searchText, termsOf } from './search';

interface Row {
  readonly record: StoredRecord;
  readonly key: string;
  /** Worked out by the first search that needs it. */
  text?: string;
}

/** Past this many changes, sorting everything again is quicker than moving rows one by one. */
const MOST_MOVES = 2_000;

const rowOf = (record: StoredRecord): Row => ({ record, key: sortKey(nameOf(record)) });

const compareRows = (a: Row, b: Row): number =>
  compareText(a.key, b.key) || compareText(a.record.id, b.record.id);

/** The visible records of one kind in order of name, kept up at the cost of what changes. */
export class Listing {
  #rows: Row[] = [];
  #byId = new Map<RecordId, Row>();
  #records: StoredRecord[] | undefined;
  #outdated: Set<RecordId> | 'all' = 'all';

  constructor(
    private readonly reader: Reader,
    private readonly kind: Kind
  ) {}

  /** The same array for as long as nothing in it changes. */
  get records(): readonly StoredRecord[] {
    this.#catchUp();
    return (this.#records ??= this.#rows.map(({ record }) => record));
  }

  /** Those that have every word of the query, in order of name. */
  matching(query: string): readonly StoredRecord[] {
    if (!query.trim()) return this.records;
    const found: StoredRecord[] = [];
    this.#scan(query, (record) => found.push(record));
    return found;
  }

  /** The same, with matches in the name first. */
  best(query: string): readonly StoredRecord[] {
    if (!query.trim()) return this.records;
    const ranks: StoredRecord[][] = [[], [], [], []];
    this.#scan(query, (record, rank) => ranks[rank]?.push(record));
    return ([] as StoredRecord[]).concat(...ranks);
  }

  /** Notes a change. The work is left until someone looks. */
  outdate(changed: Changed): void {
    if (this.#outdated === 'all') return;
    if (changed === 'all' || changed.size + this.#outdated.size > MOST_MOVES)
      this.#outdated = 'all';
    else for (const id of changed) this.#outdated.add(id);
  }

  #scan(query: string, found: (record: StoredRecord, rank: number) => void): void {
    this.#catchUp();
    const terms = termsOf(query);
    const phrase = terms.join(' ');
    for (const row of this.#rows) {
      row.text ??= searchText(this.reader, this.kind, row.record);
      const place = rank(row.text, terms, phrase);
      if (place >= 0) found(row.record, place);
    }
  }

  #catchUp(): void {
    const outdated = this.#outdated;
    this.#outdated = new Set();
    if (outdated !== 'all') return outdated.forEach((id) => this.#follow(id));
    this.#rows = this.reader.all(this.kind).map(rowOf).sort(compareRows);
    this.#byId = new Map(this.#rows.map((row) => [row.record.id, row]));
    this.#records = undefined;
  }

  /** A record matters here if it is listed, or if it shows in the rows of those that are. */
  #follow(id: RecordId): void {
    const { source, schema } = this.reader;
    this.#place(id);
    const changed = source.get(id)?.kind;
    for (const { field, index } of schema.get(this.kind.name).links) {
      if (field.to !== changed) continue;
      for (const referrer of source.find(index, id)) this.#place(referrer.id);
    }
    // Which row it used to point to is no longer known, and neither is a purged record's kind.
    if (Object.values(this.kind.inverses ?? {}).some(({ kind }) => !changed || kind === changed)) {
      for (const row of this.#rows) row.text = undefined;
    }
  }

  #place(id: RecordId): void {
    const old = this.#byId.get(id);
    const stored = this.reader.source.get(id);
    const record =
      stored?.kind === this.kind.name && this.reader.isVisible(stored) ? stored : undefined;
    if (old) old.text = undefined;
    if (old?.record === record) return;

    this.#records = undefined;
    if (old) this.#rows.splice(this.#indexFor(old), 1);
    this.#byId.delete(id);
    if (!record) return;
    const row = rowOf(record);
    this.#rows.splice(this.#indexFor(row), 0, row);
    this.#byId.set(id, row);
  }

  #indexFor(row: Row): number {
    let [low, high] = [0, this.#rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareRows(this.#rows[middle] as Row, row) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
