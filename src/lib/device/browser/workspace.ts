import { v7 as newId } from 'uuid';
import type { Operation, Refusal } from '$lib/model/mutation';
import type { Account } from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { LOCAL_SPACE, Replica } from '../replica';
import { Store, type Entry } from '../store/store';
import { eraseFromLocalOutbox } from '../sync/erase';
import { SyncLoop } from '../sync/loop';
import { releaseHeld } from '../sync/round';
import { syncStatus, type SyncStatus } from '../sync/status';
import { RequestFailed, type Transport } from '../sync/transport';
import { Client } from './client';
import { EventStream } from './stream';

/** With a stream, polling is only a safety net. */
const POLL_MS = { alone: 5_000, withStream: 30_000, hidden: 60_000 };

/** Names an account's database and channel, and starts its keys in localStorage. */
export const storageName = (account?: AccountId): string => `satchel-${account ?? 'local'}`;

/** One account's records, or those kept without an account, open and syncing in this tab. */
export class Workspace {
  readonly client: Client;
  readonly loop: SyncLoop | undefined;
  readonly #closing = new AbortController();
  #stream: EventStream | undefined;
  #askedToPersist = false;
  /** The round under way has got changes through, so the last one's failure is old news. */
  #isGettingThrough = false;

  /** @param onStatus is called when sync has moved on without a change to the records. */
  static async open(
    schema: Schema,
    account: Account | undefined,
    onStatus: () => void
  ): Promise<Workspace> {
    const name = storageName(account?.id);
    const channel = new BroadcastChannel(name);
    let opened: Workspace | undefined = undefined;
    let missed = false;
    channel.onmessage = () => (opened ? opened.#catchUp() : (missed = true));
    const replica = await Replica.open({
      schema,
      store: new Store(name),
      space: account?.space ?? LOCAL_SPACE,
      author: account?.id,
      now: Date.now,
      newId,
      onWrite: () => !opened?.isClosed && channel.postMessage(null)
    });
    opened = new Workspace(replica, account?.id, onStatus);
    opened.#closing.signal.addEventListener('abort', () => channel.close());
    if (missed) opened.#catchUp();
    // A first download: someone has just logged in, or the browser has cleared its storage.
    if (account && !replica.snapshot.state.replies) opened.#askToPersist();
    return opened;
  }

  private constructor(
    readonly replica: Replica,
    readonly account: AccountId | undefined,
    onStatus: () => void
  ) {
    this.client = new Client(account);
    this.loop = account ? this.#startSync(account, onStatus) : undefined;
    const { signal } = this.#closing;
    const resume = (): void => {
      if (document.hidden) return;
      this.#catchUp();
      this.loop?.wake();
    };
    document.addEventListener('visibilitychange', resume, { signal });
    addEventListener('focus', resume, { signal });
    for (const change of ['online', 'offline']) {
      addEventListener(change, () => this.#reconnect(), { signal });
    }
  }

  get status(): SyncStatus {
    return syncStatus(
      this.replica.snapshot,
      this.#isGettingThrough ? { caughtUp: false, failure: undefined } : this.loop
    );
  }

  /** The server has said so in as many words, which is more than not knowing the account. */
  get isAccountDeleted(): boolean {
    const failure = this.loop?.failure;
    return failure instanceof RequestFailed && failure.detail.reason === 'account-deleted';
  }

  get isClosed(): boolean {
    return this.#closing.signal.aborted;
  }

  /** As `Replica.save`, and then sends it on its way. */
  async save(ops: readonly Operation[], replacing?: Entry): Promise<Refusal | undefined> {
    this.#allowReopening();
    const refusal = await this.replica.save(ops, replacing);
    if (refusal) return refusal;
    this.loop?.wake();
    this.#askToPersist();
    if (!this.loop && ops.some(({ op }) => op === 'purge')) {
      await eraseFromLocalOutbox(this.replica).catch(reportError);
    }
  }

  /** Also gives held changes another try. */
  async syncNow(): Promise<void> {
    await releaseHeld(this.replica, () => true);
    this.#reconnect();
  }

  close(): void {
    this.#closing.abort();
    this.loop?.stop();
    this.client.abort();
    this.replica.store.close();
  }

  #startSync(account: AccountId, onStatus: () => void): SyncLoop {
    const transport: Transport = {
      push: async (request) => {
        const reply = await this.client.push(request);
        this.#isGettingThrough = true;
        return reply;
      },
      pull: (request) => this.client.pull(request)
    };
    const loop: SyncLoop = new SyncLoop(this.replica, transport, {
      after(ms, work) {
        const timer = setTimeout(work, ms);
        return () => clearTimeout(timer);
      },
      random: Math.random,
      pollMs: () => {
        if (document.hidden) return POLL_MS.hidden;
        return this.#stream?.isLive ? POLL_MS.withStream : POLL_MS.alone;
      },
      onStatus: () => {
        this.#isGettingThrough = false;
        this.#allowReopening();
        this.#stream?.tend();
        onStatus();
      }
    });
    this.#stream = new EventStream({
      account,
      leaseKey: `${storageName(account)}:stream`,
      signal: this.#closing.signal,
      isReachable: () => !loop.failure,
      onNotice: (notice) => (notice ? loop.heardOf(notice.seq) : loop.wake())
    });
    loop.wake();
    return loop;
  }

  /** Firefox asks the person, so the request waits until there is something to keep. */
  #askToPersist(): void {
    if (!this.#askedToPersist) void navigator.storage?.persist?.();
    this.#askedToPersist = true;
  }

  #reconnect(): void {
    this.client.abort();
    this.loop?.wake();
  }

  /** Dexie reopens a lost connection by itself, but gives up for good if that fails once. */
  #allowReopening(): void {
    const { store } = this.replica;
    if (store.hasFailed() && !this.isClosed) store.close({ disableAutoOpen: false });
  }

  #catchUp(): void {
    this.#allowReopening();
    this.replica.refresh().then(
      () => this.loop?.standBy(),
      // A round meets the same fault, and shows it.
      () => this.loop?.wake()
    );
  }
}
