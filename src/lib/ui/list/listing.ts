import type { KindSummary } from '$lib/device/startup-cache';
import type { Changed } from '$lib/device/view';
import { isPart } from '$lib/model/fields';
import { takesFiles } from '$lib/model/files/attachment';
import { nameOf, type Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { differingFields, type RecordId, type StoredRecord } from '$lib/model/record';
import { sortKey } from '$lib/model/text';
import { byName } from '../record/display';
import { SearchIndex, RANKS } from './search-index';
import { Latest } from './latest';
import { Matches } from './matches';
import { merged, type Row } from './rows';
import { searchText } from './search';

/** How many changes, or texts to search in, are dealt with in one step. */
const STEP = 400;

/** How many rows' texts are joined into one index. A change to a row renews only its index. */
const PART = 2_000;

/** More changes than this are not left for the next look to deal with. */
const MANY = 1_000;

/** Fewer records than this are quicker to sort than to look up. */
const FEW = 100;

const isThere = ({ isGone }: Row): boolean => !isGone;

/** The visible records of one kind in order of name, kept up at the cost of what changes. */
export class Listing {
  #rows: Row[] = [];
  readonly #latest: Latest;
  readonly #byId = new Map<RecordId, Row>();
  #records: StoredRecord[] | undefined;
  #indexes: (SearchIndex | undefined)[] = [];
  #outdated: RecordId[] | 'all' = 'all';
  /** How many changes there have been since it was last prepared. */
  #unprepared = Infinity;

  /** @param summary gives one while the kind's records are still being read. */
  constructor(
    private reader: Reader,
    public kind: Kind,
    private readonly summary: () => KindSummary | undefined = () => undefined
  ) {
    this.#latest = new Latest(reader, kind);
  }

  /** The few that were changed last. */
  get latest(): readonly StoredRecord[] {
    const ids = this.summary()?.latest;
    return ids ? this.reader.some(this.kind.name, ids) : this.#latest.records;
  }

  /** The top of its list, for as long as `records` cannot be had. */
  get firstScreen(): readonly StoredRecord[] | undefined {
    const ids = this.summary()?.first;
    return ids && this.reader.some(this.kind.name, ids);
  }

  /** The same array for as long as nothing in it changes. */
  get records(): readonly StoredRecord[] {
    this.#catchUp(Infinity);
    return (this.#records ??= this.#rows.map((row, index) => ((row.index = index), row.record)));
  }

  /** Unlike `records`, it does not wait for everything to be sorted. */
  get size(): number {
    const summary = this.summary();
    if (summary) return summary.size;
    if (this.#isFarBehind) return this.reader.all(this.kind).length;
    this.#catchUp(Infinity);
    return this.#rows.length;
  }

  /** Its records that have one of these ids, each once and in its order. */
  among(ids: readonly (RecordId | undefined)[]): StoredRecord[] {
    if (ids.length < FEW || this.#isFarBehind) {
      const found = new Set(ids.map((id) => this.reader.get(this.kind, id)));
      return byName([...found].filter((record) => !!record));
    }
    const { records } = this;
    const indexes = new Int32Array(ids.map((id = '') => this.#byId.get(id)?.index ?? -1)).sort();
    const ordered: StoredRecord[] = [];
    let last = -1;
    for (const index of indexes) {
      if (index > last) ordered.push(records[(last = index)] as StoredRecord);
    }
    return ordered;
  }

  /** Those that have every word of the query. */
  search(query: string): Matches {
    const { records } = this;
    const ranks = new Uint8Array(records.length);
    if (!query.trim())
      return new Matches(records, { count: ranks.length, ranks: ranks.fill(RANKS.elsewhere) });
    let count = 0;
    for (let start = 0; start < records.length; start += PART) {
      const found = this.#indexAt(start).find(query);
      ranks.set(found.ranks, start);
      count += found.count;
    }
    return new Matches(records, { count, ranks });
  }

  /** Notes a change. The work is left until someone looks, or until it is prepared. */
  outdate(changed: Changed): void {
    this.#latest.outdate(changed);
    this.#unprepared += changed === 'all' ? Infinity : changed.size;
    if (changed === 'all') this.#outdated = 'all';
    else if (this.#outdated !== 'all') for (const id of changed) this.#outdated.push(id);
  }

  /** Takes over a schema in which fields or choices have changed. The order is the same in it. */
  redefine(reader: Reader, kind: Kind): void {
    [this.reader, this.kind, this.#unprepared] = [reader, kind, Infinity];
    this.#forgetTexts();
  }

  /** After many changes, does what the next look would have to. It yields between steps. */
  *prepareOrder(): Generator<void> {
    if (this.#unprepared < MANY) return;
    while (this.#catchUp(STEP)) yield;
    yield void this.records;
  }

  /** The same for the next search. */
  *prepareSearch(): Generator<void> {
    if (this.#unprepared < MANY) return;
    yield* this.prepareOrder();
    for (let start = 0; start < this.#rows.length; start += STEP) {
      for (const row of this.#rows.slice(start, start + STEP)) this.#textOf(row);
      yield;
    }
    for (let start = 0; start < this.#rows.length; start += PART) yield void this.#indexAt(start);
    this.#unprepared = 0;
  }

  get #isFarBehind(): boolean {
    return this.#outdated === 'all' || this.#outdated.length > MANY;
  }

  #textOf(row: Row): string {
    return (row.text ??= searchText(this.reader, this.kind, row.record));
  }

  /** That of the part in which the row at this place is. */
  #indexAt(place: number): SearchIndex {
    const part = Math.floor(place / PART);
    const texts = (): string[] =>
      this.#rows.slice(part * PART, (part + 1) * PART).map((row, at) => {
        row.index = part * PART + at;
        return this.#textOf(row);
      });
    return (this.#indexes[part] ??= new SearchIndex(texts()));
  }

  /** Takes in some of the changes. False if there were none. */
  #catchUp(most: number): boolean {
    if (this.#outdated === 'all') {
      this.#outdated = this.reader.all(this.kind).map(({ id }) => id);
      [this.#rows, this.#records, this.#indexes] = [[], undefined, []];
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
        const isToAny = 'accepts' in field;
        if (!stored || !(isToAny || field.to === stored.kind)) continue;
        const targets = isToAny ? this.#withHostParts(stored) : [id];
        for (const referrer of targets.flatMap((target) => source.find(index, target))) {
          this.#forgetText(this.#byId.get(referrer.id));
          this.#place(referrer.id, referrer, moved);
        }
      }
    }
    if (moved.length) {
      const added = moved.filter(isThere);
      // Looking at every row takes far longer than copying the list of them.
      const kept = added.length < moved.length ? this.#rows.filter(isThere) : this.#rows;
      [this.#rows, this.#indexes] = [merged(kept, added), []];
    }

    // Which row it used to point to is no longer known, and neither is a purged record's kind.
    const { inverses, rows = {} } = this.kind;
    const shown = Object.values({ ...inverses, ...rows }).map(({ kind }) => kind);
    for (const { kind } of Object.values(rows)) {
      shown.push(...schema.get(kind).links.map(({ field }) => field.to));
    }
    if (shown.some((kind) => kinds.has(kind) || kinds.has(undefined))) this.#forgetTexts();
    return ids.length > 0;
  }

  /** A file goes out of sight with its record, and so with what that is a part of. */
  #withHostParts({ id, kind }: StoredRecord): RecordId[] {
    const { source, schema } = this.reader;
    const parts = (schema.find(kind)?.incoming ?? [])
      .filter(({ from, field }) => isPart(field) && takesFiles(from))
      .flatMap(({ index }) => source.find(index, id));
    return [id, ...parts.map((part) => part.id)];
  }

  #forgetTexts(): void {
    for (const row of this.#rows) row.text = undefined;
    this.#indexes = [];
  }

  #forgetText(row: Row | undefined): void {
    if (row) row.text = this.#indexes[Math.floor(row.index / PART)] = undefined;
  }

  /** Brings one record's row up to date. Rows that have to come or go are added to `moved`. */
  #place(id: RecordId, stored: StoredRecord | undefined, moved: Row[]): void {
    const old = this.#byId.get(id);
    const record =
      stored?.kind === this.kind.name && this.reader.isVisible(stored) ? stored : undefined;
    if (old?.record === record) return;
    // A sync brings back what this device has saved.
    if (old && record && differingFields(old.record.fields, record.fields).length)
      this.#forgetText(old);

    this.#records = undefined;
    if (old && record && nameOf(old.record) === nameOf(record)) return void (old.record = record);
    if (old) {
      old.isGone = this.#byId.delete(id);
      moved.push(old);
    }
    if (!record) return;
    const row = { record, key: sortKey(nameOf(record)), text: undefined, index: 0, isGone: false };
    this.#byId.set(id, row);
    moved.push(row);
  }
}
