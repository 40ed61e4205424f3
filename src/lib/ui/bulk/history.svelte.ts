import type { Workspace } from '$lib/device/browser/workspace';
import { storageProblem } from '$lib/device/store/problem';
import { inBatches, sizeRefusal } from '$lib/model/mutation';
import { counted } from '$lib/model/text';
import type { App } from '../app.svelte';
import { Trial, type Effect } from './trial';
import { takeBack } from './undo';

/** Work that is ready to be saved, space by space. */
export interface Work {
  readonly trials: readonly (readonly [Workspace, Trial])[];
  /** What to say when it is saved. Without it, nothing is said. */
  readonly done?: string;
}

type Step = readonly (readonly [Workspace, readonly Effect[]])[];

const MOST_STEPS = 100;

/** More operations than this in one mutation would hold the page up. */
const MOST_AT_ONCE = 1_000;

/** Saves the changes that are made on a list's page, one after the other, and undoes them. */
export class History {
  #steps = $state.raw({ undo: [] as readonly Step[], redo: [] as readonly Step[] });
  #turn: Promise<unknown> = Promise.resolve();
  readonly #workspace: Workspace;

  constructor(private readonly app: App) {
    this.#workspace = app.workspace;
  }

  can(what: 'undo' | 'redo'): boolean {
    return this.#steps[what].length > 0;
  }

  /** Resolves once all that was begun so far is saved. */
  get idle(): Promise<unknown> {
    return this.#turn;
  }

  /** @param plan is called in its turn, with a trial in the page's space. It may call the work off. */
  perform(
    plan: (trial: Trial) => Promise<Partial<Work> | false> | Partial<Work> | false
  ): Promise<boolean> {
    return this.#inTurn(async () => {
      const trial = new Trial(this.#workspace.replica);
      const work = await plan(trial);
      if (!work) return false;
      const { step, isWhole } = await this.#save(work.trials ?? [[this.#workspace, trial]]);
      if (!step.length) {
        if (isWhole && work.done) this.app.toasts.show(work.done);
        return isWhole;
      }
      this.#steps = { undo: [...this.#steps.undo, step].slice(-MOST_STEPS), redo: [] };
      if (isWhole && work.done) this.#say(work.done, 'undo');
      // An "Undo" from before would now take this back instead.
      else if (isWhole && !this.app.toasts.current?.isProblem) this.app.toasts.dismiss();
      return isWhole;
    });
  }

  /** Each is the other's opposite: to redo is to take an undo back. */
  go(what: 'undo' | 'redo'): Promise<void> {
    return this.#inTurn(async () => {
      const last = this.#steps[what].at(-1);
      if (!last) return this.app.toasts.show(`There is nothing to ${what}.`);
      const trials: [Workspace, Trial][] = [];
      let kept = 0;
      for (const [workspace, effects] of last.toReversed()) {
        const trial = new Trial(workspace.replica);
        kept += await takeBack(trial, effects);
        trials.push([workspace, trial]);
      }
      const { step, isWhole } = await this.#save(trials);
      if (!isWhole) return;

      const other = what === 'undo' ? 'redo' : 'undo';
      const steps = { ...this.#steps, [what]: this.#steps[what].slice(0, -1) };
      this.#steps = step.length ? { ...steps, [other]: [...steps[other], step] } : steps;
      const done = what === 'undo' ? 'Undone' : 'Redone';
      const stays = `${counted(kept, 'value')} that someone else has changed since`;
      if (step.length) this.#say(kept ? `${done}, except for ${stays}.` : `${done}.`, other);
      else
        this.app.toasts.show(
          `Nothing was ${done.toLowerCase()}${kept ? `: it leaves ${stays}` : ''}.`
        );
    });
  }

  #say(message: string, offer: 'undo' | 'redo'): void {
    const label = offer === 'undo' ? 'Undo' : 'Redo';
    this.app.toasts.show(message, { label, run: () => this.go(offer) });
  }

  /** It stops at the first failure, and says why. What was saved until then can be undone. */
  async #save(trials: Work['trials']): Promise<{ step: Step; isWhole: boolean }> {
    const step: [Workspace, Effect[]][] = [];
    for (const [workspace, { ops, effects }] of trials) {
      if (!ops.length) continue;
      const batches = ops.length > MOST_AT_ONCE || sizeRefusal(ops) ? inBatches(ops) : [ops];
      for (const batch of batches) {
        const failure = await workspace
          .save(batch)
          .catch((error: unknown) => ({ message: storageProblem(error) }));
        if (failure) {
          const stored = step.length ? 'Only a part was' : 'Nothing was';
          this.app.toasts.problem(`${stored} stored. ${failure.message}`);
          return { step, isWhole: false };
        }
        if (step.at(-1)?.[1] !== effects) step.push([workspace, effects]);
      }
    }
    return { step, isWhole: true };
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(work);
    // The caller gets the failure. The next in line only needs to know that it is over.
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
