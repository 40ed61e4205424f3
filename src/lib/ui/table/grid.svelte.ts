import { flushSync } from 'svelte';
import { goto } from '$app/navigation';
import { capitalised } from '$lib/model/text';
import { addressOf, listAddress } from '../addresses';
import type { App } from '../app.svelte';
import { fieldControls, isNeeded, type Target } from '../bulk/entries';
import type { History } from '../bulk/history.svelte';
import type { Selection } from '../bulk/selection.svelte';
import { today } from '../today';
import type { ListView } from '../views/list-view.svelte';
import { labelOf } from '../views/settings';
import { Cursor, type Place } from './cursor.svelte';
import { Editing } from './editing.svelte';
import { destination, hasCommandKey, letterOf, neighbour, typedBy } from './keys';
import { Ranges } from './ranges.svelte';
import { summariesFor, type Summary } from './summaries';
import { Viewport } from './viewport.svelte';

export interface GridOptions {
  readonly app: App;
  readonly view: ListView;
  readonly selection: Selection;
  readonly history: History;
  /** The first column leaves room for others, and cells are edited in a sheet. */
  isPhone(): boolean;
}

interface Activation {
  /** Takes the place of the cell's value. */
  readonly typed?: string;
  readonly addsSort?: boolean;
  readonly inSheet?: boolean;
}

/** What a table does when a key or a cell is pressed. */
export class Grid {
  readonly cursor: Cursor;
  readonly editing: Editing;
  readonly ranges: Ranges;
  readonly viewport: Viewport;
  element: HTMLElement | undefined;
  isAddingField = $state(false);
  readonly #options!: GridOptions;
  /** After Escape, Tab leaves the table. */
  #isLeaving = false;

  constructor(options: GridOptions) {
    const { app, view, history } = (this.#options = options);
    this.cursor = new Cursor(app, view);
    this.editing = new Editing(app, this.cursor, history);
    this.ranges = new Ranges(app, view, this.cursor, history, () => this.#target);
    this.viewport = new Viewport(() =>
      view.columns.map((name, at) =>
        Math.min(view.widthOf(name), !at && options.isPhone() ? 148 : Infinity)
      )
    );
  }

  readonly controls = $derived(fieldControls(this.#options.app.schema, this.#options.view.kind));

  get #target(): Target {
    return { kind: this.#options.view.kind, controls: this.controls, today: today() };
  }

  summaryOf(column: number): Summary {
    const { view } = this.#options;
    const name = view.columns[column] ?? '';
    const all = summariesFor(view.field(name), !column);
    return all.find((one) => one === view.perColumn('footer', name)) ?? all[0] ?? 'none';
  }

  /** Moves the cursor, and the focus with it. */
  go(to: Partial<Place> = {}, extend = false): void {
    const { cursor } = this;
    cursor.moveTo(to, extend);
    flushSync();
    this.viewport.reveal(cursor, cursor.footer);
    this.focus();
  }

  focus(): void {
    this.element?.querySelector<HTMLElement>('.cell[tabindex="0"]')?.focus({ preventScroll: true });
  }

  /** Tab, or the key that closed a cell. False if there is no cell that way. */
  step(by: 'next' | 'previous' | 'up' | 'down'): boolean {
    const { cursor } = this;
    const bounds = { ...this.#bounds, lastRow: cursor.footer - 1 };
    const to =
      by === 'up' || by === 'down'
        ? { row: by === 'up' ? Math.max(cursor.row - 1, 0) : cursor.row + 1 }
        : neighbour(cursor, by === 'next' ? 1 : -1, bounds);
    this.go(to);
    return !!to;
  }

  /** Enter, or a double click: it sorts by a heading, changes a footer, and edits any other cell. */
  activate({ typed, addsSort = false, inSheet = false }: Activation = {}): void {
    const { cursor } = this;
    const { view } = this.#options;
    const name = view.columns[cursor.column];
    if (cursor.row >= 0 && cursor.row < cursor.footer)
      return this.#edit(name ?? '', typed, inSheet);
    if (typed !== undefined) return;
    if (!name) this.isAddingField = true;
    else if (cursor.row < 0) view.sortBy(name, addsSort);
    else {
      const all = summariesFor(view.field(name), !cursor.column);
      const next = all[(all.indexOf(this.summaryOf(cursor.column)) + 1) % all.length];
      view.setPerColumn('footer', name, next ?? 'none');
    }
  }

  readonly onkeydown = (event: KeyboardEvent): void => {
    if (this.editing.cell) return;
    const wasLeaving = this.#isLeaving;
    if (event.key !== 'Shift') this.#isLeaving = event.key === 'Escape';
    if (event.key === 'Tab' && wasLeaving) return;
    if (!(hasCommandKey(event) && this.#command(event)) && !this.#press(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };

  get #bounds(): Parameters<typeof destination>[2] {
    const [lastRow, lastColumn] = [
      this.cursor.lines.length - 1,
      this.#options.view.columns.length - 1
    ];
    return { lastRow, lastColumn, page: this.viewport.page };
  }

  /** True if the key has been used. */
  #command(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const { cursor } = this;
    const { app, history } = this.#options;
    const [letter, record] = [letterOf(event), cursor.recordAt(cursor.row)];
    if (letter === 'z' || letter === 'y')
      void history.go(letter === 'y' || shiftKey ? 'redo' : 'undo');
    else if (key === 'Enter' && record) void goto(addressOf(app.reader, record));
    else if (letter === 'a') {
      cursor.moveTo({ row: this.#bounds.lastRow, column: this.#bounds.lastColumn });
      this.go({ row: 0, column: 0 }, true);
    } else return false;
    return true;
  }

  #press(event: KeyboardEvent): boolean {
    const { cursor } = this;
    const { key, shiftKey } = event;
    const [to, typed] = [destination(event, cursor, this.#bounds), typedBy(event)];
    if (key === 'Tab') return this.step(shiftKey ? 'previous' : 'next');
    if (to) this.go(to, shiftKey);
    else if (key === 'Escape') this.go();
    else if (key === 'Enter' || key === 'F2') this.activate({ addsSort: shiftKey });
    else if (key === ' ') this.#space(shiftKey);
    else if (key === 'Delete' || key === 'Backspace') {
      if (cursor.recordAt(cursor.row)) this.ranges.clear();
    } else if (typed !== undefined) this.activate({ typed });
    else return false;
    // An input method needs its key.
    return typed !== '';
  }

  /** With Shift, it ticks the range's records. Alone, it turns a yes into a no, or the reverse. */
  #space(withShift: boolean): void {
    const { cursor } = this;
    const { view, selection } = this.#options;
    const [record, name = ''] = [cursor.recordAt(cursor.row), view.columns[cursor.column]];
    if (!record) return this.activate();
    if (withShift || (selection.isOn && !cursor.column)) {
      const { top, bottom } = cursor.range;
      selection.set(cursor.recordsIn(top, bottom), !selection.ids.has(record.id));
    } else if (view.field(name)?.type === 'flag') {
      this.#edit(name, record.fields[name] ? 'no' : 'yes');
      if (this.editing.commit()) this.go();
    }
  }

  #edit(name: string, typed?: string, inSheet = false): void {
    const { cursor, controls } = this;
    const { app, view, isPhone } = this.#options;
    const { kind } = view;
    const record = cursor.recordAt(cursor.row);
    if (!record) {
      // A record that needs more than its first cell is made in its form.
      const needsMore = controls.some((one) => isNeeded(one) && one.name !== view.columns[0]);
      if (needsMore) return void goto(`${listAddress(kind)}/new`);
      name = view.columns[0] ?? '';
    }
    const control = controls.find((one) => one.name === name);
    if (record && !app.mayChange(record))
      return app.toasts.show(`This ${kind.singular} is not yours to change.`);
    if (!control)
      return app.toasts.show(`${capitalised(labelOf(kind, name))} cannot be changed in the table.`);
    this.go(record ? {} : { column: 0 });
    this.editing.open(this.#target, control, inSheet || (isPhone() && typed === undefined), typed);
    // The next key may come before the next frame.
    flushSync();
  }
}
