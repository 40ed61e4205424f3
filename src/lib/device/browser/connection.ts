import type { Account } from '$lib/model/protocol';
import type { SpaceId } from '$lib/model/record';
import { Store } from '../store/store';
import type { SyncLoop } from '../sync/loop';
import { RosterCopy } from '../sync/roster';
import { Client } from './client';
import { EventStream } from './event-stream';
import { abortOnLeaving } from './leaving';

/** What a connection needs of each space that is open in the tab. */
interface OpenSpace {
  readonly loop: SyncLoop | undefined;
  catchUp(): void;
}

/** What the spaces of one account share in a tab: the database, other tabs and the server. */
export class Connection<Space extends OpenSpace> {
  readonly store: Store;
  readonly client: Client;
  readonly roster: RosterCopy;
  readonly stream: EventStream | undefined;
  readonly workspaces = new Map<SpaceId, Space>();
  /** Counts the other tabs' writes, so that a space can tell if it missed one while it opened. */
  writesSeen = 0;
  readonly #channel: BroadcastChannel;
  readonly #closing = new AbortController();
  #askedToPersist = false;

  /** @param onStatus is called when sync has moved on without a change to the records. */
  constructor(
    name: string,
    readonly account: Account | undefined,
    readonly onStatus: () => void
  ) {
    this.store = new Store(name);
    this.client = new Client(account?.id);
    this.roster = new RosterCopy(
      this.store,
      () => this.#downloadRoster(),
      () => this.#catchUp()
    );
    this.#channel = new BroadcastChannel(name);
    this.#channel.onmessage = ({ data: space }: MessageEvent<SpaceId | null>) => {
      this.writesSeen++;
      if (space) this.workspaces.get(space)?.catchUp();
      else this.#readRoster();
    };

    const { signal } = this.#closing;
    abortOnLeaving(this.store, signal);
    const resume = (): void => {
      if (document.hidden) return;
      this.#readRoster();
      this.#catchUp();
    };
    document.addEventListener('visibilitychange', resume, { signal });
    addEventListener('focus', resume, { signal });
    for (const change of ['online', 'offline']) {
      addEventListener(change, () => this.reconnect(), { signal });
    }
    this.stream =
      account &&
      new EventStream({
        account: account.id,
        leaseKey: `${name}:stream`,
        signal,
        isReachable: () => [...this.workspaces.values()].some(({ loop }) => !loop?.failure),
        onNotice: (notice) =>
          notice ? this.workspaces.get(notice.space)?.loop?.onRemoteCommit(notice.seq) : this.wake()
      });
  }

  get isClosed(): boolean {
    return this.#closing.signal.aborted;
  }

  /** Tells the other tabs of a write to a space or, without one, to the list of spaces. */
  broadcast(space?: SpaceId): void {
    if (!this.isClosed) this.#channel.postMessage(space ?? null);
  }

  wake(): void {
    for (const { loop } of this.workspaces.values()) loop?.wake();
  }

  reconnect(): void {
    this.client.abort();
    this.wake();
  }

  /** Dexie reopens a lost connection by itself, but gives up for good if that fails once. */
  allowReopening(): void {
    if (this.store.hasFailed() && !this.isClosed) this.store.close({ disableAutoOpen: false });
  }

  /** Firefox asks the person, so the request waits until there is something to keep. */
  askToPersist(): void {
    if (!this.#askedToPersist) navigator.storage?.persist?.().catch(reportError);
    this.#askedToPersist = true;
  }

  close(): void {
    this.#closing.abort();
    this.#channel.close();
    for (const { loop } of this.workspaces.values()) loop?.stop();
    this.client.abort();
    this.store.close();
  }

  #catchUp(): void {
    for (const workspace of this.workspaces.values()) workspace.catchUp();
    this.wake();
    this.onStatus();
  }

  #readRoster(): void {
    // A round meets the same fault, and shows it.
    if (this.account) this.roster.read().catch(() => this.wake());
  }

  async #downloadRoster(): Promise<void> {
    const roster = await this.client.call((api) => api.spaces.list.query());
    const { storeRoster } = await import('../store/roster');
    await storeRoster(this.store, this.account?.space ?? '', roster);
    this.broadcast();
  }
}
