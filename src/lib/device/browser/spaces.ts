import type { Account } from '$lib/model/protocol';
import type { SpaceId } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { LOCAL_SPACE } from '../replica';
import type { Startup } from '../startup-cache';
import type { KnownSpace } from '../store/store';
import { releaseHeld } from '../sync/round';
import { overallStatus, type SyncStatus } from '../sync/status';
import { RequestFailed } from '../sync/transport';
import type { Connection } from './connection';
import { forgetAll, Remembered } from './remembered';
import { storageName, Workspace } from './workspace';

/** All the spaces of one account in this tab. Each of them syncs, and pages show the current one. */
export class Spaces {
  readonly connection: Connection<Workspace>;
  readonly personal: SpaceId;
  readonly #opening = new Map<SpaceId, Promise<Workspace>>();

  /** Waits only for the space that this tab, or else this browser, was last in. */
  static async open(
    schema: Schema,
    account: Account | undefined,
    onChange: () => void,
    startup?: Startup
  ): Promise<Spaces> {
    const key = `${storageName(account?.id)}:space`;
    const last = [new Remembered<SpaceId>(key, 'sessionStorage'), new Remembered<SpaceId>(key)];
    const wanted = last[0]?.get() ?? last[1]?.get();
    const shared = wanted === account?.space ? undefined : wanted;
    let spaces: Spaces | undefined = undefined;
    const first = await Workspace.open(
      schema,
      account,
      () => spaces && spaces.#follow(),
      shared,
      startup
    );
    spaces = new Spaces(first, last, onChange);
    if (spaces.connection.roster.spaces.length) {
      last[0]?.set(first.replica.space);
      void Promise.resolve(startup?.firstPage).then(() => spaces.#follow());
    }
    return spaces;
  }

  private constructor(
    public current: Workspace,
    private readonly last: readonly Remembered<SpaceId>[],
    private readonly onChange: () => void
  ) {
    this.connection = current.connection;
    this.personal = this.connection.account?.space ?? LOCAL_SPACE;
    this.#opening.set(current.replica.space, Promise.resolve(current));
  }

  /** The shared spaces whose records the device has. */
  get shared(): KnownSpace[] {
    return this.connection.roster.spaces.filter(({ lost }) => lost !== 'left');
  }

  /** Includes spaces that the account has left, since edits may have been waiting in them. */
  get all(): Workspace[] {
    return [...this.connection.workspaces.values()];
  }

  get areAllOpen(): boolean {
    return this.#ids.every((id) => this.connection.workspaces.has(id));
  }

  get status(): SyncStatus {
    const { current } = this;
    if (!this.connection.roster.spaces.length && this.areAllOpen) return current.status;
    return overallStatus(this.all, this.areAllOpen);
  }

  /** The server has said so in as many words, which is more than not knowing the account. */
  get isAccountDeleted(): boolean {
    return this.all.some(
      ({ loop }) =>
        loop?.failure instanceof RequestFailed && loop.failure.detail.reason === 'account-deleted'
    );
  }

  /** With all of its records. */
  async workspace(space: SpaceId): Promise<Workspace> {
    const workspace = await this.#open(space);
    await workspace.replica.load();
    return workspace;
  }

  async switchTo(space: SpaceId): Promise<void> {
    const next = await this.workspace(space);
    this.current.replica.subscribe(this.onChange);
    this.current = next;
    for (const memory of this.last) memory.set(space);
    this.onChange();
  }

  /** Also gives held changes another try. */
  async syncNow(): Promise<void> {
    for (const { replica } of this.all) await releaseHeld(replica, () => true);
    this.connection.reconnect();
    await this.connection.reviewFiles();
  }

  get #ids(): SpaceId[] {
    return [this.personal, ...this.connection.roster.spaces.map(({ id }) => id)];
  }

  #open(space: SpaceId): Promise<Workspace> {
    let opening = this.#opening.get(space);
    if (!opening) {
      opening = Workspace.within(
        this.connection,
        this.current.replica.reader.schema.builtIn,
        space
      );
      this.#opening.set(space, opening);
      opening.then(
        ({ replica }) => {
          replica.subscribe(this.onChange);
          this.onChange();
        },
        // The next change of status tries again.
        () => this.#opening.delete(space)
      );
    }
    return opening;
  }

  #follow(): void {
    if (this.connection.isClosed) return;
    for (const id of this.#ids) void this.#open(id);
    for (const { shared, storageKey } of this.all)
      if (shared?.lost === 'left') forgetAll(storageKey);
    if (this.current.shared?.lost === 'left') this.switchTo(this.personal).catch(reportError);
    this.onChange();
  }
}
