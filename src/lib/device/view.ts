import { Layer } from '$lib/model/layer';
import type { Operation, Refusal } from '$lib/model/mutation';
import type { RecordId, StoredRecord } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import { applyMutation } from '$lib/model/rules/apply';
import type { Schema } from '$lib/model/schema';
import type { Index, RecordSource } from '$lib/model/source';
import { RecordTable } from '$lib/model/table';
import { eachInSlices } from './slices';
import { CacheLimits, type StartupCache } from './startup-cache';
import type { Saved } from './store/store';

/** The records that may differ from before, or `all`. */
export type Changed = ReadonlySet<RecordId> | 'all';

/** What pages read: the confirmed records, with this device's pending mutations on top. */
export class View implements RecordSource {
  #confirmed = new RecordTable();
  #layer = new Layer(this.#confirmed);
  #pending: Saved[] = [];
  #blocked = new Map<number, Refusal>();
  #limits: CacheLimits | undefined;

  constructor(
    private readonly schema: Schema,
    private readonly actor: () => Actor
  ) {}

  get confirmed(): RecordTable {
    return this.#confirmed;
  }

  /** Present while the view has only a startup cache, and throws `NotLoaded` at other questions. */
  get cache(): CacheLimits['cache'] | undefined {
    return this.#limits?.cache;
  }

  get(id: RecordId, kind?: string): StoredRecord | undefined {
    const record = this.#layer.get(id);
    if (!record) this.#limits?.requireAbsent(id, kind);
    return record;
  }

  find(index: Index, value: string): StoredRecord[] {
    this.#limits?.requireAnswer(index, value);
    return this.#layer.find(index, value);
  }

  /** Builds an index ahead of its first use. It yields between steps. */
  *prepare(index: Index): Generator<void> {
    yield* this.#confirmed.prepare(index);
    yield* this.#layer.changes.prepare(index);
  }

  /** The kinds that it has records of, whether or not the schema knows them. */
  kinds(): string[] {
    const kinds = [...this.counts().keys(), ...(this.cache?.largeKinds ?? [])];
    return [...new Set(kinds)].filter(Boolean).sort();
  }

  /** About how many records each kind has: one with changes counts twice. Tombstones have no kind. */
  counts(): Map<string, number> {
    const counts = this.#confirmed.counts();
    for (const [kind, count] of this.#layer.changes.counts())
      counts.set(kind, count + (counts.get(kind) ?? 0));
    return counts;
  }

  /** Whether the record has changes that the confirmed state lacks. */
  isPending(id: RecordId): boolean {
    return !!this.#layer.changes.get(id);
  }

  /** Why a pending mutation, by its number, no longer applies to what has arrived since. */
  get blocked(): ReadonlyMap<number, Refusal> {
    return this.#blocked;
  }

  /** Why the rules would refuse these operations now. Nothing changes. */
  refusalOf(ops: readonly Operation[], provisional = false): Refusal | undefined {
    const options = { ...this.actor(), schema: this.schema, at: 0, provisional };
    return applyMutation(new Layer(this), ops, options);
  }

  /** Shows a cache until the first `update`. */
  startFrom({ confirmed, pending, ...rest }: StartupCache): void {
    for (const record of confirmed) this.#confirmed.put(record);
    for (const record of pending) this.#layer.put(record);
    this.#limits = new CacheLimits(rest);
  }

  /** Lays one more mutation on top, at the cost of what it touches. */
  append(mutation: Saved): Changed {
    const step = new Layer(this.#layer);
    this.#apply(step, mutation, this.#blocked);
    this.#pending.push(mutation);
    return this.#absorb(step);
  }

  /**
   * Takes over new confirmed records and the present list of pending mutations. The work is done
   * to one side, a slice at a time, and shown in one step. Calls must not overlap.
   */
  async update(records: RecordTable, whole: boolean, pending: Saved[]): Promise<Changed> {
    const onlyAdds = this.#pending.every(({ id }, index) => pending[index]?.id === id);
    // With nothing pending so far, a new layer costs no more to build, and nothing to show.
    const isFirst = !this.#pending.length && pending.length > 1;
    if (!whole && !records.size && onlyAdds && !isFirst) {
      const step = new Layer(this.#layer);
      const added = pending.slice(this.#pending.length);
      await eachInSlices(added, (mutation) => this.#apply(step, mutation, this.#blocked));
      this.#pending = pending;
      return this.#absorb(step);
    }

    const replaces = whole || !this.#confirmed.size;
    const arrived = new Layer(this.#confirmed, records);
    const layer = new Layer(replaces ? arrived.changes : arrived);
    const blocked = new Map<number, Refusal>();
    await eachInSlices(pending, (mutation) => this.#apply(layer, mutation, blocked));

    const touched = [this.#layer.changes, arrived.changes, layer.changes];
    if (replaces) this.#confirmed = arrived.changes;
    else for (const record of arrived.changes.all()) this.#confirmed.put(record);
    layer.base = this.#confirmed;
    [this.#layer, this.#pending, this.#blocked] = [layer, pending, blocked];
    this.#limits = undefined;
    return replaces ? 'all' : new Set(touched.flatMap((table) => [...table.ids()]));
  }

  #apply(layer: Layer, { n, ops, time, at, resent }: Saved, blocked: Map<number, Refusal>): void {
    const { schema } = this;
    const options = { ...this.actor(), schema, at: at ?? time, late: at !== undefined, resent };
    // Its own values fitted their fields when it was saved, which is all that the server will ask.
    const refusal = applyMutation(layer, ops, { ...options, provisional: true });
    if (refusal) blocked.set(n, refusal);
  }

  #absorb({ changes }: Layer): Changed {
    for (const record of changes.all()) this.#layer.put(record);
    return new Set(changes.ids());
  }
}
