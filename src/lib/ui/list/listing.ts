import type { Changed } from '$lib/device/view';
import { nameOf, type Kind } from '$lib/model/kind';
import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import type { RecordId, StoredRecord } from '$lib/model/record';
import { sortKey } from '$lib/model/text';
import { rank, searchText, termsOf } from './search';

interface Row {
  record: StoredRecord;
  readonly key: string;
  /** Worked out ahead of time, or by the first search that needs it. */
  text?: string;
  isGone?: boolean;
}

/** How many changes, or texts to search in, are dealt with in one step. */
const STEP = 1_000;

const compareRows = (a: Row, b: Row): number =>
  compareText(a.key, b.key) || compareText(a.record.id, b.record.id);

/** Ordered rows with more in their places, and without those that are gone. */
function merged(rows: readonly Row[], added: Row[]): Row[] {
  const result: Row[] = [];
  let next = 0;
  const copyUpTo = (end: number): void => {
    for (; next < end; next++) if (!rows[next]?.isGone) result.push(rows[next] as Row);
  };
  for (const row of added.sort(compareRows)) {
    let [low, high] = [next, rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareRows(rows[middle] as Row, row) < 0) low = middle + 1;
      else high = middle;
    }
    copyUpTo(low);
    result.push(row);
  }
  copyUpTo(rows.length);
  return result;
}

/** The visible records of one kind in order of name, kept up at the cost of what changes. */
export class Listing {
  #rows: Row[] = [];
  readonly #byId = new Map<RecordId, Row>();
  #records: StoredRecord[] | undefined;
  #outdated: RecordId[] | 'all' = 'all';

  constructor(
    private readonly reader: Reader,
    private readonly kind: Kind
  ) {}

  /** The same array for as long as nothing in it changes. */
  get records(): readonly StoredRecord[] {
    while (this.#catchUp(Infinity));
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

  /** Notes a change. The work is left until someone looks, or until `prepare`. */
  outdate(changed: Changed): void {
    if (changed === 'all') this.#outdated = 'all';
    else if (this.#outdated !== 'all') for (const id of changed) this.#outdated.push(id);
  }

  /** Does ahead of time what a first look or search would have to, and yields after each step. */
  *prepare(): Generator<void> {
    while (this.#catchUp(STEP)) yield;
    for (let start = 0; start < this.#rows.length; start += STEP) {
      for (const row of this.#rows.slice(start, start + STEP)) this.#textOf(row);
      yield;
    }
  }

  #textOf(row: Row): string {
    return (row.text ??= searchText(this.reader, this.kind, row.record));
  }

  #scan(query: string, found: (record: StoredRecord, rank: number) => void): void {
    while (this.#catchUp(Infinity));
    const terms = termsOf(query);
    const phrase = terms.join(' ');
    for (const row of this.#rows) {
      const place = rank(this.#textOf(row), terms, phrase);
      if (place >= 0) found(row.record, place);
    }
  }

  /** Takes in some of the changes. False if there were none. */
  #catchUp(most: number): boolean {
    if (this.#outdated === 'all') {
      this.#outdated = this.reader.all(this.kind).map(({ id }) => id);
      [this.#rows, this.#records] = [[], undefined];
      this.#byId.clear();
    }
    const ids = this.#outdated.splice(-most);
    const { source, schema } = this.reader;
    const { links } = schema.get(this.kind.name);
    const kinds = new Set<string | undefined>();
    const moved: Row[] = [];
    for (const id of ids) {
      // A record matters here if it is listed, or if it shows in the rows of those that are.
      const stored = source.get(id);
      kinds.add(stored?.kind || undefined);
      this.#place(id, stored, moved);
      for (const { field, index } of links) {
        if (field.to !== stored?.kind) continue;
        for (const referrer of source.find(index, id)) this.#place(referrer.id, referrer, moved);
      }
    }
    if (moved.length) {
      const added = moved.filter(({ isGone }) => !isGone);
      this.#rows = merged(this.#rows, added);
    }

    // Which row it used to point to is no longer known, and neither is a purged record's kind.
    const inverses = Object.values(this.kind.inverses ?? {});
    if (inverses.some(({ kind }) => kinds.has(kind) || kinds.has(undefined))) {
      for (const row of this.#rows) row.text = undefined;
    }
    return ids.length > 0;
  }

  /** Brings one record's row up to date. Rows that have to come or go are added to `moved`. */
  #place(id: RecordId, stored: StoredRecord | undefined, moved: Row[]): void {
    const old = this.#byId.get(id);
    const record =
      stored?.kind === this.kind.name && this.reader.isVisible(stored) ? stored : undefined;
    if (old) old.text = undefined;
    if (old?.record === record) return;

    this.#records = undefined;
    if (old && record && nameOf(old.record) === nameOf(record)) return void (old.record = record);
    if (old) {
      old.isGone = this.#byId.delete(id);
      moved.push(old);
    }
    if (!record) return;
    const row = { record, key: sortKey(nameOf(record)), text: undefined, isGone: false };
    this.#byId.set(id, row);
    moved.push(row);
  }
}
