import { v7 as newId } from 'uuid';
import type { Operation, Refusal } from '$lib/model/mutation';
import type { Account } from '$lib/model/protocol';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { keptBy, mayRegroup } from '../files/kept-groups';
import { SpaceFiles } from '../files/space-files';
import { LOCAL_SPACE, Replica } from '../replica';
import type { Startup } from '../startup-cache';
import type { Entry, KnownSpace, FollowUp } from '../store/store';
import { eraseFromLocalOutbox } from '../sync/erase';
import { SyncLoop, type LoopOptions } from '../sync/loop';
import { syncStatus, type Progress, type SyncStatus } from '../sync/status';
import type { Client } from './client';
import { Connection } from './connection';
import { databaseName } from './databases';
import { Remembered } from './remembered';

/** With a stream, polling is only a safety net. */
const POLL_MS = { alone: 5_000, withStream: 30_000, hidden: 60_000 };

const TIMING: Pick<LoopOptions, 'after' | 'random'> = {
  after(ms, work) {
    const timer = setTimeout(work, ms);
    return () => clearTimeout(timer);
  },
  random: Math.random
};

/** Is the usual name of an account's database, and starts its keys in localStorage. */
export const storageName = (account?: AccountId): string => `satchel-${account ?? 'local'}`;

/** One space of an account, or the records kept without one, open and syncing in this tab. */
export class Workspace {
  readonly account: AccountId | undefined;
  readonly client: Client;
  readonly loop: SyncLoop | undefined;
  readonly files: SpaceFiles;
  /** The round under way has got changes through, so the last one's failure is old news. */
  #isGettingThrough = false;

  /**
   * Opens the account's first space in this tab.
   * @param onStatus is called when sync has moved on without a change to the records.
   * @param shared is opened instead of the personal space, if the account is still in it.
   */
  static async open(
    schema: Schema,
    account: Account | undefined,
    onStatus: () => void,
    shared?: SpaceId,
    startup?: Startup
  ): Promise<Workspace> {
    const name = databaseName(storageName(account?.id));
    const connection = new Connection<Workspace>(name, account, onStatus);
    try {
      const reading = account && connection.roster.read();
      const known = shared ? await reading?.then(() => connection.roster.find(shared)) : undefined;
      const space = known && known.lost !== 'left' ? known.id : (account?.space ?? LOCAL_SPACE);
      return (
        await Promise.all([Workspace.within(connection, schema, space, startup), reading])
      )[0];
    } catch (error) {
      connection.close();
      throw error;
    }
  }

  static async within(
    connection: Connection<Workspace>,
    schema: Schema,
    space: SpaceId,
    startup?: Startup
  ): Promise<Workspace> {
    const { store, account, roster, writesSeen, workspaces } = connection;
    const replica = await Replica.open({
      schema,
      store,
      space,
      author: account?.id,
      membership: () => roster.find(space),
      now: Date.now,
      newId,
      startup,
      onWrite(written) {
        connection.broadcast(written);
        if (written !== space) workspaces.get(written)?.loop?.wake();
      }
    });
    const workspace = new Workspace(connection, replica);
    workspaces.set(space, workspace);
    if (connection.writesSeen !== writesSeen) workspace.catchUp();
    const begin = (): void => {
      if (connection.isClosed) return;
      workspace.loop?.wake();
      void workspace.files.sync.review();
    };
    if (startup) void startup.firstPage.then(begin);
    else begin();
    // A first download: someone has just logged in, or the browser has cleared its storage.
    if (account && !replica.snapshot.state.replies) connection.askToPersist();
    return workspace;
  }

  private constructor(
    readonly connection: Connection<Workspace>,
    readonly replica: Replica
  ) {
    this.account = connection.account?.id;
    this.client = connection.client;
    this.loop = this.account ? this.#newLoop() : undefined;
    this.files = this.#newFiles();
    replica.subscribe((changed) => {
      if (this.keptGroups.length && mayRegroup(replica.reader, changed))
        void this.files.sync.review();
    });
  }

  get keptGroups(): readonly string[] {
    return this.connection.keptGroups.get()?.[this.replica.space] ?? [];
  }

  keepGroups(groups: string[]): Promise<void> {
    const { keptGroups } = this.connection;
    keptGroups.set({ ...keptGroups.get(), [this.replica.space]: groups });
    return this.files.sync.retry();
  }

  /** Absent for a personal space. */
  get shared(): KnownSpace | undefined {
    return this.connection.roster.find(this.replica.space);
  }

  /** Starts the keys in localStorage that are about this space alone. */
  get storageKey(): string {
    return `${storageName(this.account)}:${this.replica.space}`;
  }

  /** When any tab last had all of the server's records, by this device's clock. */
  get lastHeard(): Remembered<number> {
    return new Remembered(`${this.storageKey}:heard`);
  }

  get progress(): Progress | undefined {
    return this.#isGettingThrough ? { caughtUp: false, failure: undefined } : this.loop;
  }

  get status(): SyncStatus {
    return syncStatus(this.replica.snapshot, this.progress, this.files.backlog);
  }

  get isClosed(): boolean {
    return this.connection.isClosed;
  }

  /** As `Replica.save`, and then sends it on its way. */
  async save(
    ops: readonly Operation[],
    replacing?: Entry,
    followUp?: FollowUp
  ): Promise<Refusal | undefined> {
    this.connection.allowReopening();
    const refusal = await this.replica.save(ops, replacing, followUp);
    if (refusal) return refusal;
    this.loop?.wake();
    this.connection.askToPersist();
    if (!this.loop && ops.some(({ op }) => op === 'purge')) {
      await eraseFromLocalOutbox(this.replica).catch(reportError);
    }
  }

  /** Shows what another tab has written. */
  catchUp(): void {
    this.connection.allowReopening();
    this.replica.refresh().then(
      () => this.loop?.onOtherTabWrite(),
      // A round meets the same fault, and shows it.
      () => this.loop?.wake()
    );
  }

  #newFiles(): SpaceFiles {
    const { connection, replica, account } = this;
    return new SpaceFiles({
      ...TIMING,
      replica,
      database: connection.fileDatabase,
      place: { account: account ?? '', space: replica.space },
      transport: account ? this.client : undefined,
      now: Date.now,
      hasLeft: () => this.shared?.lost === 'left',
      keeping: () =>
        connection.keepsAllFiles.get() ? () => true : keptBy(replica.reader, this.keptGroups),
      onStatus() {
        connection.allowReopening();
        connection.onStatus();
      },
      onUploaded: () => this.loop?.wake()
    });
  }

  #newLoop(): SyncLoop {
    const { connection, client } = this;
    const transport = connection.roster.watching({
      push: async (request) => {
        const reply = await client.push(request);
        this.#isGettingThrough = true;
        return reply;
      },
      pull: (request) => client.pull(request),
      forget: (request) => client.forget(request)
    });
    return new SyncLoop(this.replica, transport, {
      ...TIMING,
      pollMs() {
        if (document.hidden) return POLL_MS.hidden;
        return connection.stream?.isLive ? POLL_MS.withStream : POLL_MS.alone;
      },
      onStatus: () => {
        this.#isGettingThrough = false;
        connection.allowReopening();
        connection.stream?.openOrClose();
        if (this.loop?.caughtUp && !this.isClosed) {
          this.lastHeard.set(Date.now());
          this.files.sync.wake();
        }
        connection.onStatus();
      }
    });
  }
}
