import type { Account } from '$lib/model/protocol';
import type { SpaceId } from '$lib/model/record';
import { FileDatabase, type HeldFile } from '../files/file-database';
import type { SpaceFiles } from '../files/space-files';
import { Store } from '../store/store';
import type { SyncLoop } from '../sync/loop';
import { RosterCopy } from '../sync/roster';
import { notLoaded } from '../sync/transport';
import { Client } from './client';
import { EventStream } from './event-stream';
import { abortOnLeaving } from './leaving';
import { Remembered } from './remembered';

/** What a connection needs of each space that is open in the tab. */
interface OpenSpace {
  readonly loop: SyncLoop | undefined;
  readonly files: Pick<SpaceFiles, 'sync' | 'discard'>;
  catchUp(): void;
}

/** From another tab: it has written to a space, to the list of spaces, or to a space's files. */
type Message = SpaceId | null | { readonly filesOf: SpaceId };

/** What the spaces of one account share in a tab: the database, other tabs and the server. */
export class Connection<Space extends OpenSpace> {
  readonly store: Store;
  readonly fileDatabase = new FileDatabase();
  /** "Keep all files on this device". */
  readonly keepsAllFiles: Remembered<boolean>;
  /** The playlists and albums with "Keep on this device", by space. */
  readonly keptGroups: Remembered<Partial<Record<SpaceId, string[]>>>;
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
    this.#channel.onmessage = ({ data }: MessageEvent<Message>) => {
      this.writesSeen++;
      if (typeof data === 'string') this.workspaces.get(data)?.catchUp();
      else if (data) void this.workspaces.get(data.filesOf)?.files.sync.review();
      else this.#readRoster();
    };

    const { signal } = this.#closing;
    for (const database of [this.store, this.fileDatabase]) abortOnLeaving(database, signal);
    this.keepsAllFiles = new Remembered(`${name}:keep-files`);
    this.keptGroups = new Remembered(`${name}:keep-groups`);
    for (const kept of [this.keepsAllFiles, this.keptGroups])
      kept.watch(() => void this.reviewFiles(), signal);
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
          notice
            ? this.workspaces.get(notice.space)?.loop?.onRemoteCommit(notice.seq, notice.changes)
            : this.wake()
      });
  }

  get isClosed(): boolean {
    return this.#closing.signal.aborted;
  }

  /** Tells the other tabs of a write. Without a message, it was to the list of spaces. */
  broadcast(message: Message = null): void {
    if (!this.isClosed) this.#channel.postMessage(message);
  }

  wake(): void {
    for (const { loop } of this.workspaces.values()) loop?.wake();
  }

  async reviewFiles(): Promise<void> {
    for (const { files } of this.workspaces.values()) await files.sync.retry();
  }

  /** Gives up a file that cannot be sent, in every tab. */
  async discardFile(file: HeldFile): Promise<void> {
    const workspace = this.workspaces.get(file.space);
    await workspace?.files.discard(file);
    this.broadcast({ filesOf: file.space });
    workspace?.loop?.wake();
  }

  /** The edits, copies and files, in any space, that exist only on this device. */
  async countUnsent(): Promise<{ changes: number; files: number }> {
    const files = await this.fileDatabase.countUnsent(this.account?.id ?? '');
    return { changes: await this.store.countUnsent(), files };
  }

  reconnect(): void {
    this.client.abort();
    this.wake();
  }

  /** Dexie reopens a lost connection by itself, but gives up for good if that fails once. */
  allowReopening(): void {
    for (const database of [this.store, this.fileDatabase]) {
      if (database.hasFailed() && !this.isClosed) database.close({ disableAutoOpen: false });
    }
  }

  /** Firefox asks the person, so the request waits until there is something to keep. */
  askToPersist(): void {
    if (!this.#askedToPersist) navigator.storage?.persist?.().catch(reportError);
    this.#askedToPersist = true;
  }

  close(): void {
    this.#closing.abort();
    this.#channel.close();
    for (const { loop, files } of this.workspaces.values()) {
      loop?.stop();
      files.sync.stop();
    }
    this.client.abort();
    this.store.close();
    this.fileDatabase.close();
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
    const { storeRoster } = await import('../store/roster').catch(notLoaded);
    await storeRoster(this.store, this.account?.space ?? '', roster);
    this.broadcast();
  }
}
