import type { Changes } from '$lib/model/protocol';
import type { Replica } from '../replica';
import { pauseAskedBy, retryDelay } from './backoff';
import { syncRound } from './round';
import type { Transport } from './transport';

/** How long another tab gets to send its own edit before this one does. */
const GRACE_MS = 3_000;
const MOST_CHANGES = 20;

export interface LoopOptions {
  /** Runs `work` later, and returns what cancels that. */
  after(ms: number, work: () => void): () => void;
  random(): number;
  /** How long to wait between rounds when nothing calls for one. */
  pollMs(): number;
  onStatus?(): void;
}

/** Decides when a tab syncs. What happens in a round is in `round.ts`. */
export class SyncLoop {
  /** The last round succeeded, and nothing newer has been heard of. */
  caughtUp = false;
  /** What ended the last round early: a `RequestFailed`, or a fault of the device's storage. */
  failure: unknown;
  #failures = 0;
  #running = false;
  #wanted = false;
  /** The last commit to be announced during this round, which its pull may or may not include. */
  #announced: number | undefined;
  /** What the latest events have carried. A round that is for any other reason asks the server. */
  readonly #changes: Changes[] = [];
  #stopped = false;
  /** The server has asked to be left alone, and the timer is set for when that ends. */
  #resting = false;
  #timer: { ms: number; cancel(): void } | undefined;

  constructor(
    private readonly replica: Replica,
    private readonly transport: Transport,
    private readonly options: LoopOptions
  ) {}

  /** Starts a round now, or right after the one under way. */
  wake(): void {
    this.#changes.length = 0;
    if (this.#stopped || this.#resting) return;
    if (this.#running) this.#wanted = true;
    else void this.#run();
  }

  /** The server has announced a commit. */
  onRemoteCommit(seq: number, changes?: Changes): void {
    if (seq === this.replica.snapshot.state.seq) return;
    this.caughtUp = false;
    this.options.onStatus?.();
    if (!changes) this.#changes.length = 0;
    else if (this.#changes.push(changes) > MOST_CHANGES) this.#changes.shift();
    if (this.#running) this.#announced = seq;
    else if (!this.#stopped && !this.#resting) void this.#run();
  }

  /** Another tab has written. It will most likely sync too, unless it is closed or frozen first. */
  onOtherTabWrite(): void {
    const needed = this.replica.snapshot.waiting.length > 0 || !this.caughtUp;
    if (needed && !this.#resting && this.#timer && this.#timer.ms > GRACE_MS) this.#sleep(GRACE_MS);
  }

  stop(): void {
    this.#stopped = true;
    this.#timer?.cancel();
  }

  /** Most often the commit is the device's own push, and needs no second round. */
  get #isBehind(): boolean {
    return this.#announced !== undefined && this.#announced !== this.replica.snapshot.state.seq;
  }

  async #run(): Promise<void> {
    this.#timer?.cancel();
    [this.#timer, this.#running, this.#wanted, this.#resting] = [undefined, true, false, false];
    this.#announced = undefined;
    try {
      await syncRound(this.replica, this.transport, this.#changes);
      [this.caughtUp, this.failure, this.#failures] = [!this.#isBehind, undefined, 0];
    } catch (error) {
      [this.caughtUp, this.failure] = [false, error];
      this.#failures++;
    }
    this.#running = false;
    if (this.#stopped) return;
    this.options.onStatus?.();
    this.#scheduleNext();
  }

  #scheduleNext(): void {
    const { failure } = this;
    this.#resting = !!pauseAskedBy(failure);
    const goesOn = !this.#resting && (this.#wanted || this.#isBehind);
    // By a later round, the server may have been restored to before them.
    if (failure || !goesOn) this.#changes.length = 0;
    if (goesOn) return void this.#run();
    if (failure) return this.#sleep(retryDelay(failure, this.#failures, this.options.random));
    this.#sleep(this.replica.snapshot.waiting.length ? 0 : this.options.pollMs());
  }

  #sleep(ms: number): void {
    this.#timer?.cancel();
    if (!this.#stopped)
      this.#timer = { ms, cancel: this.options.after(ms, () => void this.#run()) };
  }
}
