import { createContext } from 'svelte';
import { Session } from '$lib/device/browser/session';
import type { Workspace } from '$lib/device/browser/workspace';
import { storageProblem } from '$lib/device/store/problem';
import type { Entry } from '$lib/device/store/store';
import type { Snapshot } from '$lib/device/store/snapshot';
import type { SyncStatus } from '$lib/device/sync/status';
import type { Kind } from '$lib/model/kind';
import { inBatches, sizeRefusal, type Operation, type Refusal } from '$lib/model/mutation';
import type { Account } from '$lib/model/protocol';
import { Reader } from '$lib/model/reader';
import type { RecordId } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import type { Listing } from './list/listing';
import { Listings } from './list/listings';
import { Installation } from './shell/installation.svelte';
import { Switches } from './switches.svelte';
import { Toasts } from './toasts.svelte';

/** Why something was not saved: the rules refused it, or the device could not store it. */
export type NotSaved =
  Refusal | (Partial<Omit<Refusal, 'code'>> & { code: 'storage'; message: string });

/** What pages read and write. Whatever is derived from it follows changes by itself. */
export class App {
  readonly toasts = new Toasts();
  readonly installation = new Installation();
  readonly collections = new Switches(() => {
    this.#reader &&= new Reader(this.schema, this.#reader.source);
  });
  #session!: Session;
  #workspace = $state.raw<Workspace>();
  #account = $state.raw<Account>();
  #listings: Listings | undefined;
  #unsubscribe: (() => void) | undefined;
  #reader = $state.raw<Reader>();
  #moment = $state(0);

  static async start(schema: Schema): Promise<App> {
    const app = new App(schema);
    await app.collections.prepare();
    app.#session = await Session.start(schema, () => app.#follow());
    app.#follow();
    await app.collections.prepare();
    return app;
  }

  private constructor(readonly schema: Schema) {}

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

  get status(): SyncStatus {
    return this.session.workspace.status;
  }

  /** The outbox and what else the device holds besides records. */
  get snapshot(): Snapshot {
    return { ...this.session.workspace.replica.snapshot };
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
    return !!this.account && this.session.workspace.replica.view.isPending(id);
  }

  /** Saves one mutation. It resolves with nothing only once that is on disk. */
  async save(ops: readonly Operation[], replacing?: Entry): Promise<NotSaved | undefined> {
    try {
      return await this.workspace.save(ops, replacing);
    } catch (error) {
      return { code: 'storage', message: `Nothing was stored. ${storageProblem(error)}` };
    }
  }

  /**
   * Saves what a button does, and says how it went. Work too large for one mutation is split.
   * @param undo are the operations behind an "Undo" beside the message.
   */
  async act(
    ops: readonly Operation[],
    done?: string,
    undo?: readonly Operation[]
  ): Promise<boolean> {
    const { workspace } = this;
    for (const batch of sizeRefusal(ops) ? inBatches(ops) : [ops]) {
      // Another tab may change the account while a long job is under way.
      if (workspace !== this.workspace) return false;
      const problem = await this.save(batch);
      if (problem) {
        this.toasts.problem(problem.message);
        return false;
      }
    }
    if (done)
      this.toasts.show(done, undo && { label: 'Undo', run: () => this.act(undo, 'Undone.') });
    return true;
  }

  #follow(): void {
    // The session reports its first workspace before it has been handed over.
    const workspace = (this.#session as Session | undefined)?.workspace;
    this.#moment++;
    if (!workspace) return;
    this.#account = this.#session.account;
    if (workspace === this.#workspace) return;

    const { replica } = workspace;
    this.#unsubscribe?.();
    this.toasts.dismiss();
    this.#listings?.close();
    this.#listings = new Listings(replica.reader);
    [this.#workspace, this.#reader] = [workspace, replica.reader];
    this.collections.follow(replica);
    this.#unsubscribe = replica.subscribe((changed) => {
      this.#moment++;
      this.collections.follow(replica);
      if (changed !== 'all' && !changed.size) return;
      this.#listings?.outdate(changed);
      this.#reader = new Reader(this.schema, replica.view);
    });
  }
}

export const [useApp, provideApp] = createContext<App>();
