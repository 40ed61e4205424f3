import { createContext } from 'svelte';
import { version } from '$app/environment';
import { Session } from '$lib/device/browser/session';
import type { Workspace } from '$lib/device/browser/workspace';
import type { SpaceFiles } from '$lib/device/files/space-files';
import { NotLoaded } from '$lib/device/startup-cache';
import { storageProblem } from '$lib/device/store/problem';
import type { Entry, KnownSpace } from '$lib/device/store/store';
import type { Snapshot } from '$lib/device/store/snapshot';
import type { SyncStatus } from '$lib/device/sync/status';
import { governing, isAttachment } from '$lib/model/files/attachment';
import type { Kind } from '$lib/model/kind';
import { inBatches, sizeRefusal, type Operation, type Refusal } from '$lib/model/mutation';
import { partInTheWay } from '$lib/model/protected-parts';
import type { Account } from '$lib/model/protocol';
import { Reader } from '$lib/model/reader';
import type { AccountId, RecordId, StoredRecord } from '$lib/model/record';
import { isAuthor, mayAdd, mayChange, mayRemove, type Actor } from '$lib/model/roles';
import type { Schema } from '$lib/model/schema';
import { SharedReader } from './addresses';
import type { Listing } from './list/listing';
import { Listings } from './list/listings';
import { Preferences } from './preferences.svelte';
import { FirstPage } from './shell/first-page';
import { Installation } from './shell/installation.svelte';
import { Switches } from './switches.svelte';
import { Toasts } from './toasts.svelte';

/** Why something was not saved: the rules refused it, or the device could not store it. */
export type NotSaved =
  Refusal | (Partial<Omit<Refusal, 'code'>> & { code: 'storage'; message: string });

/** What pages read and write. Whatever is derived from it follows changes by itself. */
export class App {
  readonly toasts = new Toasts();
  readonly firstPage = new FirstPage();
  readonly installation = new Installation();
  readonly #preferences = new Preferences((error) => this.toasts.problem(storageProblem(error)));
  readonly collections = new Switches(this.#preferences, () => this.schema);
  #schema = $state.raw<Schema>();
  #session!: Session;
  #workspace = $state.raw<Workspace>();
  #account = $state.raw<Account>();
  #space = $state.raw<KnownSpace>();
  #listings: Listings | undefined;
  #unsubscribe: (() => void) | undefined;
  #reader = $state.raw<Reader>();
  #moment = $state(0);
  #isLoaded = $state(false);
  #loadingProblem = $state<string>();

  static async start(schema: Schema): Promise<App> {
    const app = new App();
    app.#session = await Session.start(schema, () => app.#follow(), {
      version,
      firstPage: app.firstPage.drawn
    });
    app.#follow();
    app.workspace.replica.load().catch((error) => (app.#loadingProblem = storageProblem(error)));
    return app;
  }

  /** A large space shows its first page before this. Reading what is not there yet throws. */
  get isLoaded(): boolean {
    return this.#isLoaded;
  }

  get loadingProblem(): string | undefined {
    return this.#loadingProblem;
  }

  /** Makes the page that is being drawn wait for all the records. */
  requireLoaded(): void {
    if (!this.#isLoaded) throw new NotLoaded();
  }

  /** The current space's, with its lists and own fields. */
  get schema(): Schema {
    return this.#schema as Schema;
  }

  /** A new one after every change to the records. */
  get reader(): Reader {
    return this.#reader as Reader;
  }

  get session(): Session {
    void this.#moment;
    return this.#session;
  }

  get workspace(): Workspace {
    return this.#workspace as Workspace;
  }

  /** The current space's. What is derived from them follows their way to and from the server. */
  get files(): SpaceFiles {
    return this.session.spaces.current.files;
  }

  /** The current space, with the account's role and the members. Absent in the personal one. */
  get space(): KnownSpace | undefined {
    return this.#space;
  }

  /** Of all the account's spaces together. */
  get status(): SyncStatus {
    return this.session.spaces.status;
  }

  /** The current space's outbox, and what else the device holds of it besides records. */
  get snapshot(): Snapshot {
    return { ...this.session.spaces.current.replica.snapshot };
  }

  get account(): Account | undefined {
    return this.#account;
  }

  /** The kind's records in order of name, ready to be searched. */
  listing(kind: Kind): Listing {
    void this.#reader;
    return (this.#listings as Listings).of(kind);
  }

  /** Whether the record has changes that the server has yet to confirm. */
  isUnsynced(id: RecordId): boolean {
    return !!this.account && this.session.spaces.current.replica.view.isPending(id);
  }

  /** @param host is the record that the new one would be a part of. */
  mayCreate(kind: Kind, host?: StoredRecord): boolean {
    return mayAdd(this.#actor, kind, host && [this.schema.get(host.kind).kind, host]);
  }

  /** Covers editing, deleting, restoring, merging and purging. */
  mayChange(given: StoredRecord): boolean {
    const record = governing(this.reader.source, given);
    return mayChange(this.#actor, this.schema.find(record.kind)?.kind ?? {}, record);
  }

  /** Deleting and purging, which others' parts can stand in the way of. */
  mayRemove(record: StoredRecord): boolean {
    if (isAttachment(record)) return this.mayChange(record);
    const info = this.schema.get(record.kind);
    return (
      mayRemove(this.#actor, info.kind, record) &&
      !partInTheWay(this.reader.source, info, record, this.#actor, 'remove')
    );
  }

  /** In the personal space, everything is. */
  isMine(record: StoredRecord): boolean {
    return isAuthor(this.#actor, record);
  }

  /** The name of whoever added a record. Nothing if it is another's, and anonymous. */
  authorOf(record: StoredRecord): string | undefined {
    if (this.isMine(record)) return this.account?.displayName || (this.account?.username ?? 'Me');
    return record.author && this.#memberName(record.author);
  }

  /** Saves one mutation. It resolves with nothing only once that is on disk. */
  async save(
    ops: readonly Operation[],
    replacing?: Entry,
    workspace = this.workspace
  ): Promise<NotSaved | undefined> {
    try {
      return await workspace.save(ops, replacing);
    } catch (error) {
      return { code: 'storage', message: `Nothing was stored. ${storageProblem(error)}` };
    }
  }

  /**
   * Saves what a button does, and says how it went. Work too large for one mutation is split.
   * @param undo are the operations behind an "Undo" beside the message.
   * @param other is the space to save them in, if not the current one.
   */
  async act(
    ops: readonly Operation[],
    done?: string,
    undo?: readonly Operation[],
    other?: Workspace
  ): Promise<boolean> {
    const { workspace } = this;
    for (const batch of sizeRefusal(ops) ? inBatches(ops) : [ops]) {
      // Another tab may change the account, or this one the space, while a long job is under way.
      if (workspace !== this.workspace) return false;
      const problem = await this.save(batch, undefined, other);
      if (problem) {
        this.toasts.problem(problem.message);
        return false;
      }
    }
    if (done)
      this.toasts.show(
        done,
        undo && { label: 'Undo', run: () => this.act(undo, 'Undone.', undefined, other) }
      );
    return true;
  }

  get #actor(): Actor {
    return { author: this.#account?.id, role: this.#space?.role, members: this.#space?.members };
  }

  #memberName(account: AccountId): string {
    return this.#space?.members.find(({ id }) => id === account)?.name ?? 'a former member';
  }

  #noteLoading(): void {
    this.#isLoaded = this.#session.spaces.all.every(({ replica }) => replica.isLoaded);
  }

  #renewReader(): void {
    const { replica, shared } = this.#workspace ?? {};
    if (!replica) return;
    this.#schema = replica.reader.schema;
    const reader = new Reader(replica.reader.schema, replica.view);
    this.#reader = shared ? new SharedReader(reader, shared.id) : reader;
  }

  #follow(): void {
    // The session reports its first workspace before it has been handed over.
    const workspace = (this.#session as Session | undefined)?.spaces.current;
    this.#moment++;
    if (!workspace) return;
    this.#noteLoading();
    this.#preferences.follow(this.#session.spaces);
    this.#account = this.#session.account;
    this.#space = workspace.shared;
    if (workspace === this.#workspace) return;

    const { replica } = workspace;
    this.#unsubscribe?.();
    this.toasts.dismiss();
    if (this.#workspace?.shared?.lost === 'left')
      this.toasts.show('You are no longer in that space.');
    this.#listings?.close();
    this.#listings = new Listings(replica);
    this.#workspace = workspace;
    this.#renewReader();
    this.collections.follow(replica.view.kinds());
    this.#unsubscribe = replica.subscribe((changed) => {
      this.#moment++;
      this.#noteLoading();
      this.#listings?.outdate(changed);
      if (changed !== 'all' && !changed.size) return;
      this.collections.follow(replica.view.kinds());
      this.#preferences.follow(this.#session.spaces);
      this.#renewReader();
    });
  }
}

export const [useApp, provideApp] = createContext<App>();
