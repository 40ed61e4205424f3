import type { Replica } from '$lib/device/replica';
import { SyncLoop } from '$lib/device/sync/loop';
import { RequestFailed, type Transport } from '$lib/device/sync/transport';

/** One space in one tab, with a timer that the history fires. */
export class Pane {
  readonly loop: SyncLoop;
  timer: (() => void) | undefined;

  constructor(
    readonly replica: Replica,
    transport: Transport,
    faults: unknown[]
  ) {
    this.loop = new SyncLoop(replica, transport, {
      after: (_, work) => {
        this.timer = work;
        return () => (this.timer = undefined);
      },
      random: () => 0.5,
      pollMs: () => 5_000,
      onStatus: () => {
        const { failure } = this.loop;
        if (failure && !(failure instanceof RequestFailed)) faults.push(failure);
      }
    });
  }

  fireTimer() {
    const { timer } = this;
    this.timer = undefined;
    timer?.();
  }
}
