import { isDefinition } from '$lib/model/definitions/kinds';
import { definitionsIn, schemaOf } from '$lib/model/definitions/space-schema';
import { sizeRefusal, type MutationId, type Operation, type Refusal } from '$lib/model/mutation';
import { Reader } from '$lib/model/reader';
import type { AccountId, RecordId, SpaceId } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import type { Schema } from '$lib/model/schema';
import type { Startup } from './startup-cache';
import { unpacked } from './store/chunks';
import { addEntry } from './store/outbox';
import { pendingIn, readSnapshot, type Snapshot, type Written } from './store/snapshot';
import { StartupRow, type CacheWriter } from './store/startup-row';
import type { Entry, FollowUp, Store } from './store/store';
import { usesConfirmedFields } from './sync/provisional';
import { View, type Changed } from './view';

/** The space of the records that are made without an account. */
export const LOCAL_SPACE: SpaceId = 'local';

export interface ReplicaOptions {
  readonly schema: Schema;
  readonly store: Store;
  readonly space: SpaceId;
  readonly author?: AccountId;
  /** The account's present place in the space, if that is a shared one. */
  membership?(): Omit<Actor, 'author'> | undefined;
  now(): number;
  newId(): MutationId;
  /** Called after this tab has written to the store, so that others can be told to refresh. */
  onWrite?(space: SpaceId): void;
  /** With this, it opens on a startup cache if there is a current one. */
  readonly startup?: Startup;
}

/** One space on this device, as one tab sees it. Memory changes only after the store has. */
export class Replica {
  readonly store: Store;
  readonly space: SpaceId;
  readonly view: View;
  readonly #options: ReplicaOptions;
  readonly #startupRow: StartupRow;
  readonly #listeners = new Set<(changed: Changed) => void>();
  #snapshot!: Snapshot & { waiting: Entry[] };
  /** The highest entry number seen. A save that gets the next one has missed no other tab's. */
  #newest = 0;
  #reader: Reader;
  /** The definitions that the reader's schema was made from, and whether any may have changed. */
  #defined = { as: '[]', isCurrent: true };
  #turn: Promise<unknown> = Promise.resolve();
  /** How many states of records had been replaced when the chunks were last rewritten. */
  #replacedBefore = 0;

  static async open(options: ReplicaOptions): Promise<Replica> {
    const replica = new Replica(options);
    if (!(options.startup && (await replica.#startFromCache(options.startup))))
      await replica.refresh();
    return replica;
  }

  private constructor(options: ReplicaOptions) {
    this.#options = options;
    this.store = options.store;
    this.space = options.space;
    this.view = new View(options.schema, () => this.actor);
    this.#reader = new Reader(options.schema, this.view);
    this.#startupRow = new StartupRow(this.store, this.space, () => this.actor.role);
  }

  /** Reads by the space's own schema. It is a new one whenever that has changed. */
  get reader(): Reader {
    if (this.#defined.isCurrent) return this.#reader;
    const definitions = definitionsIn(this.view);
    // The server restamps a new choice, and the older of two gets a name that both have had.
    const as = JSON.stringify(
      definitions.map(({ id, slug, fields, created }) => [id, slug, fields, created])
    );
    if (as !== this.#defined.as) {
      this.#reader = new Reader(schemaOf(this.#options.schema, this.view, definitions), this.view);
    }
    this.#defined = { as, isCurrent: true };
    return this.#reader;
  }

  get actor(): Actor {
    const { role, members } = this.#options.membership?.() ?? {};
    return { author: this.#options.author, role, members };
  }

  /** False while it has only a startup cache. Saving and syncing wait for the rest by themselves. */
  get isLoaded(): boolean {
    return !this.view.cache;
  }

  /** What the view was last built from. Until it is loaded, that is only the state. */
  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  /** About how many states of records the chunks hold beside later ones. */
  get outdatedRecords(): number {
    const { puts, size } = this.view.confirmed;
    return puts - size - this.#replacedBefore;
  }

  /** Returns what ends the subscription. */
  subscribe(listener: (changed: Changed) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /**
   * Saves operations as one mutation. It resolves with the reason if the rules refuse them, and
   * with nothing once they are on disk. It rejects if they could not be stored.
   * @param replacing is a stopped entry that these operations correct.
   */
  save(
    ops: readonly Operation[],
    replacing?: Entry,
    followUp?: FollowUp
  ): Promise<Refusal | undefined> {
    return this.#save(ops, false, replacing, followUp);
  }

  /** As `save`, for records that a server once held. Their own values need not fit any longer. */
  saveCopies(ops: readonly Operation[]): Promise<Refusal | undefined> {
    return this.#save(ops, true);
  }

  #save(
    ops: readonly Operation[],
    provisional: boolean,
    replacing?: Entry,
    followUp?: FollowUp
  ): Promise<Refusal | undefined> {
    return this.#inTurn(async () => {
      if (!this.isLoaded) await this.#read();
      const refusal = sizeRefusal(ops) ?? this.view.refusalOf(ops, provisional);
      if (refusal || !ops.length) return refusal;

      const { store, space } = this;
      const { newId, now } = this.#options;
      const { epoch, stale } = this.#snapshot.state;
      const isFirm = !provisional && !stale && usesConfirmedFields(this.view, ops);
      const entry = {
        id: newId(),
        ops,
        time: now(),
        space,
        status: 'waiting',
        ...(isFirm && { checkedIn: epoch }),
        ...(followUp && { sequel: followUp })
      } as const;
      const n = await addEntry(store, entry, replacing);
      this.announce(space);

      const isNext = !replacing && this.#newest === n - 1;
      this.#newest = n;
      // The edit is safe by now, so a failure to read it back must not be reported as its loss.
      if (
        isNext ||
        !(await this.#read().then(
          () => true,
          () => false
        ))
      ) {
        this.#snapshot.waiting.push({ ...entry, n });
        this.#tell(this.view.append({ ...entry, n }));
      }
    });
  }

  async load(): Promise<void> {
    if (!this.isLoaded) await this.refresh();
  }

  /** Returns what stores a cache of the view as it is now, or nothing if that has been done. */
  cacheWriter(version: string): CacheWriter | undefined {
    return this.isLoaded ? this.#startupRow.writerFor(version, this.#snapshot) : undefined;
  }

  /** Catches up with the store, after another tab has written to it. */
  refresh(): Promise<void> {
    return this.#inTurn(() => this.#read());
  }

  /** Makes a change to the store, and shows it in every tab. */
  async write<T>(change: (store: Store) => Promise<T>): Promise<T> {
    const result = await change(this.store);
    await this.show();
    return result;
  }

  /** Shows in every tab what this one has written. */
  show(written?: Written): Promise<void> {
    this.announce(this.space);
    return this.#inTurn(() => this.#read(written));
  }

  /** Tells whoever has that space open that this tab has written to it. */
  announce(space: SpaceId): void {
    this.#options.onWrite?.(space);
  }

  /** Gives up a mutation that cannot be applied. */
  discard({ n }: Entry): Promise<void> {
    return this.write((store) => store.outbox.delete(n));
  }

  async #startFromCache(startup: Startup): Promise<boolean> {
    const found = await this.#startupRow.read(startup);
    if (!found) return false;
    this.view.startFrom(found.cache);
    const nothing = { chunks: [], waiting: [], stopped: [], unpulled: new Map(), missing: 0 };
    this.#snapshot = { ...nothing, state: found.state, whole: false };
    this.#defined.isCurrent = false;
    this.#turn = startup.firstPage;
    return true;
  }

  async #read(written: Written = {}): Promise<void> {
    const { pulled } = written;
    const previous = this.isLoaded ? this.#snapshot : undefined;
    const snapshot = await readSnapshot(this.store, this.space, previous, written);
    const { chunks, whole } = snapshot;
    const records = chunks === pulled?.texts ? pulled.records : await unpacked(chunks);
    const changed = await this.view.update(records, whole, pendingIn(snapshot));
    if (whole) this.#replacedBefore = 0;
    else if (snapshot.state.floor !== previous?.state.floor)
      this.#replacedBefore += this.outdatedRecords;
    this.#snapshot = { ...snapshot, chunks: [], waiting: [...snapshot.waiting] };
    this.#newest = Math.max(this.#newest, snapshot.waiting.at(-1)?.n ?? 0);
    this.#tell(changed);
  }

  #tell(changed: Changed): void {
    // A purged record no longer says what it was.
    const mayDefine = (id: RecordId): boolean => {
      const record = this.view.get(id);
      return !record?.kind || isDefinition(record);
    };
    if (changed === 'all' || [...changed].some(mayDefine)) this.#defined.isCurrent = false;
    for (const listener of this.#listeners) listener(changed);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(work);
    // The caller gets the failure. The next in line only needs to know that it is over.
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
