import { Replica } from '$lib/device/replica';
import { Store } from '$lib/device/store/store';
import { SyncLoop } from '$lib/device/sync/loop';
import { RequestFailed, type Transport } from '$lib/device/sync/transport';
import type { Operation } from '$lib/model/mutation';
import { schema } from '../support/school';
import type { Device } from './device';

/** One open page, wired up as the browser wires it, with timers that the history fires. */
export class Tab {
  readonly store: Store;
  /** Both are absent until it has read the database. */
  replica: Replica | undefined;
  loop: SyncLoop | undefined;
  timer: (() => void) | undefined;
  #crashed = false;
  readonly #transactions = new Set<IDBTransaction>();

  constructor(private readonly device: Device) {
    this.store = new Store('satchel', device.storage);
    this.watch(this.#open());
  }

  /** Any failure of a tab that is still open is a bug. */
  watch(work: Promise<unknown>) {
    work.catch((error) => this.#crashed || this.device.faults.push(error));
  }

  async save(ops: Operation[]) {
    const refusal = await this.replica?.save(ops);
    if (!refusal) this.loop?.wake();
    return refusal;
  }

  catchUp() {
    if (this.replica && !this.#crashed) {
      this.watch(this.replica.refresh().then(() => this.loop?.standBy()));
    }
  }

  fireTimer() {
    const { timer } = this;
    this.timer = undefined;
    timer?.();
  }

  /** What it had not committed is rolled back, and it does nothing more. */
  crash() {
    this.#crashed = true;
    this.loop?.stop();
    for (const transaction of this.#transactions) {
      try {
        transaction.abort();
      } catch (error) {
        // It was too far along to be stopped.
        if ((error as Error).name !== 'InvalidStateError') throw error;
      }
    }
    this.store.close();
  }

  async #open() {
    const { device, store } = this;
    await store.open();
    this.#trackTransactions(store.backendDB());
    const { space, id: author } = device.member.account;
    const replica = await Replica.open({
      schema,
      store,
      space,
      author,
      now: () => device.now(),
      newId: () => device.newId(),
      onWrite: () => this.#crashed || device.broadcast(this)
    });
    if (this.#crashed) return;
    this.replica = replica;
    this.loop = this.#loop(replica, device.transport);
    this.loop.wake();
  }

  #loop(replica: Replica, transport: Transport) {
    const loop: SyncLoop = new SyncLoop(replica, transport, {
      after: (_, work) => {
        this.timer = work;
        return () => (this.timer = undefined);
      },
      random: () => 0.5,
      pollMs: () => 5_000,
      onStatus: () => {
        const { failure } = loop;
        if (failure && !(failure instanceof RequestFailed)) this.device.faults.push(failure);
      }
    });
    return loop;
  }

  #trackTransactions(database: IDBDatabase) {
    const begin = database.transaction.bind(database);
    database.transaction = (...args) => {
      const transaction = begin(...args);
      if (args[1] !== 'readwrite') return transaction;
      this.#transactions.add(transaction);
      transaction.addEventListener('complete', () => this.#transactions.delete(transaction));
      return transaction;
    };
  }
}
