import { countOf } from '$lib/model/kind';
import { counted } from '$lib/model/text';
import type { App } from '../app.svelte';
import type { Target } from '../bulk/entries';
import type { History } from '../bulk/history.svelte';
import { listed } from '../record/display';
import type { ListView } from '../views/list-view.svelte';
import { labelOf } from '../views/settings';
import { asHtml, asPlainText, readRange } from './clipboard';
import { copiedCells } from './copy';
import type { Cursor } from './cursor.svelte';
import { pasteInto, tiled, withoutHeadings, type Outcome, type Paste } from './paste';

/** A paste or a clearing that needs an answer before any of it is saved. */
export interface Question extends Outcome {
  readonly verb: 'Paste' | 'Clear';
  answer(addsRows: boolean): void;
}

/** Copies, pastes into and clears the cursor's range. */
export class Ranges {
  question = $state.raw<Question>();

  constructor(
    private readonly app: App,
    private readonly view: ListView,
    private readonly cursor: Cursor,
    private readonly history: History,
    private readonly target: () => Target
  ) {}

  copy(clipboard: DataTransfer): void {
    const { app, view, cursor } = this;
    const { top, bottom, left, right } = cursor.range;
    const columns = view.columns.slice(left, right + 1);
    const cells = copiedCells(app.reader, view.kind, cursor.recordsIn(top, bottom), columns);
    clipboard.setData('text/plain', asPlainText(cells));
    clipboard.setData('text/html', asHtml(cells));
  }

  paste(text: string): void {
    const { view, cursor } = this;
    const { top, bottom, left, right } = cursor.range;
    const columns = view.columns.slice(left);
    const labels = columns.map((name) => labelOf(view.kind, name));
    const height = cursor.recordsIn(top, bottom).length || 1;
    const given = readRange(text);
    const rows = withoutHeadings(given, labels);
    // The focus is on a heading after each sort, and says nothing about the row below it.
    if (cursor.row < 0 && rows === given) return this.app.toasts.show('Go to a cell to paste.');
    const cells = tiled(rows, height, right - left + 1);
    const records = cursor.recordsIn(top).slice(0, cells.length);
    this.#save('Paste', { cells, records, columns });
  }

  clear(): void {
    const { top, bottom, left, right } = this.cursor.range;
    const records = this.cursor.recordsIn(top, bottom);
    const columns = this.view.columns.slice(left, right + 1);
    const blank = columns.map(() => '');
    if (records.length) this.#save('Clear', { cells: records.map(() => blank), records, columns });
  }

  /** @param answer is whether to add rows, once that has been asked. */
  #save(verb: Question['verb'], paste: Paste, answer?: boolean): void {
    const { app, cursor, view } = this;
    this.question = undefined;
    if (!cursor.hasBlankRow)
      return app.toasts.show('You are a viewer in this space, and cannot change it.');
    cursor.hold();
    void this.history.perform(async (trial) => {
      // An edit just before may have been saved since.
      const records = paste.records.map((one) => trial.reader.get(view.kind, one.id) ?? one);
      const outcome = await pasteInto(trial, this.target(), { ...paste, records }, answer ?? true);
      const { omissions, cells, added } = outcome;
      if (answer === undefined && (omissions.length || added)) {
        this.question = { ...outcome, verb, answer: (adds) => this.#save(verb, paste, adds) };
        return false;
      }
      const what = [
        cells && counted(cells, 'cell'),
        added && `${countOf(added, view.kind)} as new`
      ];
      const done = `${verb === 'Paste' ? 'Pasted' : 'Cleared'} ${listed(what.filter((one) => one !== 0))}.`;
      return { done: cells > 1 || added ? done : undefined };
    });
  }
}
