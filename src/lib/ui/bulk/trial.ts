import { Layer } from '$lib/model/layer';
import type { Operation, Refusal } from '$lib/model/mutation';
import { Reader } from '$lib/model/reader';
import type { RecordId, StoredRecord } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import { applyMutation } from '$lib/model/rules/apply';

/** What some work does to one record. There is no `before` if it creates it. */
export interface Effect {
  readonly before?: StoredRecord;
  readonly after: StoredRecord;
}

/**
 * Work on many records, tried by the rules piece by piece before any of it is saved. So all that
 * will not fit can be named first, each piece sees what those before it created, and the effects
 * say how to take it back.
 */
export class Trial {
  readonly ops: Operation[] = [];
  /** The space as it would be. */
  readonly reader: Reader;
  readonly #layer: Layer;
  readonly #actor: Actor;
  readonly #effects = new Map<RecordId, Effect>();

  constructor({ reader, actor }: { reader: Reader; actor: Actor }) {
    this.#layer = new Layer(reader.source);
    this.#actor = actor;
    this.reader = new Reader(reader.schema, this.#layer);
  }

  /** In the order in which the records were first reached. */
  get effects(): Effect[] {
    return [...this.#effects.values()];
  }

  /** Takes all of the operations, or none. */
  add(ops: readonly Operation[]): Refusal | undefined {
    const step = new Layer(this.#layer);
    const refusal = applyMutation(step, ops, { ...this.#actor, schema: this.reader.schema, at: 0 });
    if (refusal) return refusal;
    for (const after of step.changes.all()) {
      const { before } = this.#effects.get(after.id) ?? { before: this.#layer.get(after.id) };
      this.#effects.set(after.id, { before, after });
      this.#layer.put(after);
    }
    for (const op of ops) this.ops.push(op);
  }
}
