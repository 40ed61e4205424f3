import { newIdFor } from '$lib/model/ids';
import type { App } from '../app.svelte';
import { enter, type Entry, type Seen, type Target } from '../bulk/entries';
import { dateOrderOf, entryFor } from '../bulk/from-text';
import type { History } from '../bulk/history.svelte';
import { Trial } from '../bulk/trial';
import { freshAnswers, isTouched, type Answer } from '../form/answers';
import type { FieldControl } from '../form/controls';
import type { Problems } from '../form/problems';
import type { Cursor } from './cursor.svelte';

export interface OpenCell {
  readonly target: Target;
  readonly control: FieldControl;
  /** The record when the cell was opened, so that a change which arrives later is not lost. */
  seen: Seen;
  /** What was typed has replaced the value, and is read as if it were pasted. */
  readonly isTyped: boolean;
  readonly inSheet: boolean;
}

/** The cell that is being edited. It is checked at once, and saved in its turn. */
export class Editing {
  cell = $state.raw<OpenCell>();
  answer = $state<Answer>();
  problems = $state.raw<Problems>({});

  constructor(
    private readonly app: App,
    private readonly cursor: Cursor,
    private readonly history: History
  ) {}

  get isTouched(): boolean {
    return !!this.cell && !!this.answer && isTouched(this.answer);
  }

  /** Opens the cursor's cell. @param typed takes the place of its value. */
  open(target: Target, control: FieldControl, inSheet: boolean, typed?: string): void {
    const { app, cursor } = this;
    const record = cursor.recordAt(cursor.row);
    const answers = freshAnswers(app.reader, [control], record ?? { fields: {} }, target.today);
    const answer = answers[control.name] as Answer;
    if (typed !== undefined) answer.input = { text: typed, ids: [], names: [], isCleared: true };
    const seen = record ?? { id: newIdFor(target.kind) };
    const cell = { target, control, seen, isTyped: typed !== undefined, inSheet };
    [this.cell, this.answer, this.problems] = [cell, answer, {}];
    cursor.hold(true);
    // This person's own last edit may not be saved yet, and is nothing to review.
    void this.history.idle.then(() => (cell.seen = app.reader.get(target.kind, seen.id) ?? seen));
  }

  close(): void {
    [this.cell, this.problems] = [undefined, {}];
    this.cursor.hold();
  }

  /** Saves and closes it. False if it stays open, with what is wrong. */
  commit(): boolean {
    const { app, cell } = this;
    if (!cell) return true;
    if (!this.isTouched) return (this.close(), true);
    const { input } = $state.snapshot(this.answer) as Answer;
    const { target, control } = cell;

    const attempt = (trial: Trial): Problems => {
      const held = cell.seen.fields?.[control.name];
      const entry: Entry | string = cell.isTyped
        ? entryFor(trial.reader, control, input.text, { dates: dateOrderOf([]), held })
        : { input };
      if (typeof entry === 'string') return { [control.name]: entry };
      return enter(trial, target, cell.seen, { [control.name]: entry });
    };
    const isBeingCreated = cell.seen.fields && !app.reader.source.get(cell.seen.id);
    this.problems = isBeingCreated ? {} : attempt(new Trial(app.workspace.replica));
    if (Object.keys(this.problems).length) return false;

    const { answer } = this;
    this.close();
    if (!cell.seen.fields) this.cursor.holdNew(cell.seen.id);
    const isSaved = this.history.perform((trial) => {
      const [problem] = Object.values(attempt(trial));
      if (problem) app.toasts.problem(problem);
      return !problem && { done: cell.inSheet ? `Saved “${control.label}”.` : undefined };
    });
    // The cursor may have moved on, so what could not be saved comes back in a sheet.
    void isSaved.then((is) => {
      if (!is && !this.cell) [this.cell, this.answer] = [{ ...cell, inSheet: true }, answer];
    });
    return true;
  }
}
