import { isDefinition } from '$lib/model/definitions/kinds';
import { definitionsIn, schemaOf } from '$lib/model/definitions/space-schema';
import { sizeRefusal, type MutationId, type Operation, type Refusal } from '$lib/model/mutation';
import { Reader } from '$lib/model/reader';
import type { AccountId, RecordId, SpaceId } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import type { Schema } from '$lib/model/schema';
import { unpacked } from './store/chunks';
import { addEntry } from './store/outbox';
import { pendingIn, readSnapshot, type Pulled, type Snapshot } from './store/snapshot';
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
}

/** One space on this device, as one tab sees it. Memory changes only after the store has. */
export class Replica {
  readonly store: Store;
  readonly space: SpaceId;
  readonly view: View;
  readonly #options: ReplicaOptions;
  readonly #listeners = new Set<(changed: Changed) => void>();
  #snapshot!: Snapshot & { waiting: Entry[] };
  /** The highest entry number seen. A save that gets the next one has missed no other tab's. */
  #newest = 0;
  #reader: Reader;
  /** The definitions that the reader's schema was made from, and whether any may have changed. */
  #defined = { as: '[]', isCurrent: true };
  #turn: Promise<unknown> = Promise.resolve();

  static async open(options: ReplicaOptions): Promise<Replica> {
    const replica = new Replica(options);
    await replica.refresh();
    return replica;
  }

  private constructor(options: ReplicaOptions) {
    this.#options = options;
    this.store = options.store;
    this.space = options.space;
    this.view = new View(options.schema, () => this.actor);
    this.#reader = new Reader(options.schema, this.view);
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

  /** What the view was last built from. */
  get snapshot(): Snapshot {
    return this.#snapshot;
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

  /** Shows in every tab what this one has written. What it `pulled` need not be read back. */
  show(pulled?: Pulled): Promise<void> {
    this.announce(this.space);
    return this.#inTurn(() => this.#read(pulled));
  }

  /** Tells whoever has that space open that this tab has written to it. */
  announce(space: SpaceId): void {
    this.#options.onWrite?.(space);
  }

  /** Gives up a mutation that cannot be applied. */
  discard({ n }: Entry): Promise<void> {
    return this.write((store) => store.outbox.delete(n));
  }

  async #read(pulled?: Pulled): Promise<void> {
    const snapshot = await readSnapshot(this.store, this.space, this.#snapshot, pulled);
    const { chunks, whole } = snapshot;
    const records = chunks === pulled?.texts ? pulled.records : await unpacked(chunks);
    const changed = await this.view.update(records, whole, pendingIn(snapshot));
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
