import type { FileSyncOptions } from '$lib/device/files/file-sync';
import { SpaceFiles } from '$lib/device/files/space-files';
import type { Replica } from '$lib/device/replica';
import { SyncLoop } from '$lib/device/sync/loop';
import { RequestFailed, type Transport } from '$lib/device/sync/transport';

/** One space in one tab, with timers that the history fires. */
export class Pane {
  readonly loop: SyncLoop;
  /** Only in a history with files. */
  readonly files: SpaceFiles | undefined;
  timer: (() => void) | undefined;
  #fileTimer: (() => void) | undefined;

  constructor(
    readonly replica: Replica,
    transport: Transport,
    faults: unknown[],
    files?: Pick<FileSyncOptions, 'database' | 'place' | 'transport' | 'now' | 'hasLeft'>
  ) {
    const watch = ({ failure }) =>
      failure && !(failure instanceof RequestFailed) && faults.push(failure);
    this.loop = new SyncLoop(replica, transport, {
      after: (_, work) => {
        this.timer = work;
        return () => (this.timer = undefined);
      },
      random: () => 0.5,
      pollMs: () => 5_000,
      onStatus: () => {
        watch(this.loop);
        if (this.loop.caughtUp) this.files?.sync.wake();
      }
    });
    this.files =
      files &&
      new SpaceFiles({
        ...{ ...files, replica, random: () => 0.5, keeping: () => () => false },
        after: (_, work) => {
          this.#fileTimer = work;
          return () => (this.#fileTimer = undefined);
        },
        onStatus: () => watch(this.files.sync),
        onUploaded: () => this.loop.wake()
      });
    void this.files?.sync.review();
  }

  fireTimer() {
    const due = [this.timer, this.#fileTimer];
    this.timer = this.#fileTimer = undefined;
    for (const work of due) work?.();
  }

  stop() {
    this.loop.stop();
    this.files?.sync.stop();
  }
}
