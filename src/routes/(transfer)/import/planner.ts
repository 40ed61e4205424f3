import type { View } from '$lib/device/view';
import type { Operation } from '$lib/model/mutation';
import { everyOf } from '$lib/model/source';
import type { Exchanges, Reply } from './messages';
import PlanningWorker from './planning.worker?worker';

/** Copying a message holds the page up, so long lists cross in pieces. */
const PIECE = 2_000;

/** One plan in a worker of its own. Ending the worker is the only way to stop a parser. */
export class Planner {
  readonly #worker = new PlanningWorker();
  #reject: ((error: Error) => void) | undefined;
  #failure: Error | undefined;

  constructor() {
    this.#worker.onerror = () =>
      this.#fail('The part of the app that reads files did not start. Reload, and try again.');
  }

  /** One request at a time. It rejects with a sentence for the person. */
  ask<N extends keyof Exchanges>(
    name: N,
    given: Exchanges[N][0],
    onProgress?: (share: number) => void
  ): Promise<Exchanges[N][1]> {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.#reject = reject;
      this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('progress' in data) onProgress?.(data.progress);
        else if ('answer' in data) resolve(data.answer as Exchanges[N][1]);
        else reject(new Error(data.problem));
      };
      this.#worker.postMessage([name, given]);
    });
  }

  /** Hands over the library. Merged and purged records go too, since an export may hold their ids. */
  async load(view: View): Promise<void> {
    // A purged record's kind is empty.
    for (const kind of new Set(['', ...view.kinds()])) {
      const records = view.find(everyOf(kind), '');
      for (let at = 0; at < records.length; at += PIECE) {
        await this.ask('records', records.slice(at, at + PIECE));
      }
    }
  }

  async *batches(): AsyncGenerator<readonly Operation[]> {
    for (let ops; (ops = await this.ask('next', null)).length;) yield ops;
  }

  close(): void {
    this.#worker.terminate();
    this.#fail('It was stopped.');
  }

  #fail(message: string): void {
    this.#failure ??= new Error(message);
    this.#reject?.(this.#failure);
  }
}
