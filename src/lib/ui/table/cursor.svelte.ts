import type { RecordId, StoredRecord } from '$lib/model/record';
import type { App } from '../app.svelte';
import { isGroup, type Line, type ListView } from '../views/list-view.svelte';

/** A cell by its place. The headings are row -1. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

/** A cell by what it shows, so that it is found again when rows or columns have moved. */
interface Spot extends Place {
  readonly id?: string;
  readonly name?: string;
}

export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/**
 * The cell that has the focus, and the range from there to where Shift or a drag began. After the
 * view's lines come a blank row, for those who may add a record, and the footer.
 */
export class Cursor {
  readonly #app!: App;
  readonly #view!: ListView;
  #focus = $state.raw<Spot>({ row: 0, column: 0 });
  /** With how many rows it was below the focus when the range was made. */
  #anchor = $state.raw<Spot & { readonly span: number }>();
  /** A row that stays where it is, whatever its values and its neighbours become. */
  #held = $state.raw<{ record: StoredRecord; row: number; search: string; isOpen: boolean }>();

  constructor(app: App, view: ListView) {
    this.#app = app;
    this.#view = view;
  }

  readonly lines: readonly Line[] = $derived.by(() => {
    const [{ lines, kind, query }, { reader }, held] = [this.#view, this.#app, this.#held];
    if (!held || held.search !== query.search) return lines;
    const { id } = held.record;
    if (reader.source.get(id)?.state === 'deleted' && !held.isOpen) return lines;
    const record = reader.get(kind, id) ?? held.record;
    if (lines[held.row] === record) return lines;
    return lines.filter((line) => line.id !== record.id).toSpliced(held.row, 0, record);
  });

  readonly hasBlankRow: boolean = $derived(this.#app.mayCreate(this.#view.kind));
  readonly footer: number = $derived(this.lines.length + Number(this.hasBlankRow));
  readonly #place = $derived(this.#find(this.#focus));
  readonly row: number = $derived(this.#place.row);
  readonly column: number = $derived(this.#place.column);

  /** A range ends once its rows have moved apart, or it would take in records that nobody chose. */
  readonly #start: Place | undefined = $derived.by(() => {
    if (!this.#anchor) return undefined;
    const { id, span } = this.#anchor;
    const place = this.#find(this.#anchor);
    return this.lines[place.row]?.id === id && place.row - this.row === span ? place : undefined;
  });

  /** It has no heading and no footer in it. */
  readonly range: Range = $derived.by(() => {
    const { row, column } = this.#start ?? this.#place;
    const last = this.#view.columns.length - 1;
    return {
      top: clamp(Math.min(row, this.row), 0, this.lines.length),
      bottom: clamp(Math.max(row, this.row), 0, this.lines.length),
      left: Math.min(column, this.column, last),
      right: Math.min(Math.max(column, this.column), last)
    };
  });

  get hasRange(): boolean {
    return !!this.#start;
  }

  recordAt(row: number): StoredRecord | undefined {
    const line = this.lines[row];
    return line && !isGroup(line) ? line : undefined;
  }

  /** Those from a row to another, or to the end. */
  recordsIn(top: number, bottom = Infinity): StoredRecord[] {
    return this.lines.slice(top, bottom + 1).filter((line): line is StoredRecord => !isGroup(line));
  }

  /** @param extend makes a range from where the cursor was, which stays among the records. */
  moveTo(to: Partial<Place>, extend = false): void {
    const last = this.lines.length - 1;
    const isRange = extend && !!this.recordAt(this.row);
    const wanted = clamp(to.row ?? this.row, isRange ? 0 : -1, isRange ? last : this.footer);
    const step = wanted < this.row && !(isRange && wanted === 0) ? -1 : 1;
    const next = this.#spot(this.#skipGroup(wanted, step), to.column ?? this.column);
    const { row, column } = this.#start ?? this.#place;
    this.#anchor = isRange ? { ...this.#spot(row, column), span: row - next.row } : undefined;
    // A range is what it looks like, so nothing moves while one is made.
    if (!isRange && next.row !== this.row) this.release();
    this.#focus = next;
  }

  /**
   * Keeps the cursor's row in its place until the cursor leaves it.
   * @param isOpen keeps it also if someone deletes its record.
   */
  hold(isOpen = false): void {
    const record = this.recordAt(this.row);
    if (record) this.#holdAt(record, isOpen);
  }

  /** Turns the blank row into that of a record which is about to be saved. */
  holdNew(id: RecordId): void {
    this.#holdAt({ id, kind: this.#view.kind.name, fields: {}, created: 0, updated: 0 }, false);
  }

  release(): void {
    this.#held = undefined;
  }

  #holdAt(record: StoredRecord, isOpen: boolean): void {
    const { row, column } = this;
    this.#held = { record, row, isOpen, search: this.#view.query.search };
    this.#focus = this.#spot(row, column);
  }

  #skipGroup(row: number, step: number): number {
    const line = this.lines[row];
    return line && isGroup(line) ? this.#skipGroup(row + step, step) : row;
  }

  #spot(row: number, column: number): Spot {
    const { columns } = this.#view;
    // The headings have one more, which adds a field.
    const at = clamp(column, 0, columns.length - Number(row >= 0 || !this.hasBlankRow));
    const below = row === this.footer ? 'footer' : row < 0 ? undefined : 'blank';
    return { row, column: at, id: this.lines[row]?.id ?? below, name: columns[at] };
  }

  /** Where its record or column has gone, it is at what has taken their place. */
  #find({ id, name = '', row, column }: Spot): Place {
    const { lines } = this;
    let found = id === 'footer' ? this.footer : id === 'blank' ? lines.length : row;
    if (id && found === row && id !== 'footer' && id !== 'blank' && lines[row]?.id !== id) {
      const index = lines.findIndex((line) => line.id === id);
      found = index < 0 ? row : index;
    }
    const at = this.#view.columns.indexOf(name);
    const spot = this.#spot(this.#skipGroup(Math.min(found, this.footer), 1), at < 0 ? column : at);
    return { row: spot.row, column: spot.column };
  }
}
