import { expect } from 'vitest';
import { readerOf } from '$lib/model/definitions/space-schema';
import { Layer } from '$lib/model/layer';
import type { Operation } from '$lib/model/mutation';
import { applyMutation, type ApplyOptions } from '$lib/model/rules/apply';
import { RecordTable } from '$lib/model/table';
import { id } from '../../support/operations';
import { schema } from '../../support/school';

/** Records in memory, with the rules applied to them. Stamps go 10, 20, 30 and so on. */
export class Space {
  readonly #layer = new Layer(new RecordTable());
  #clock = 0;

  /** Each operation is a mutation of its own, and must be accepted. */
  constructor(...ops: Operation[]) {
    this.apply(...ops);
  }

  get reader() {
    return readerOf(schema, this.#layer);
  }

  apply(...ops: Operation[]) {
    for (const op of ops) expect(this.attempt([op])).toBeUndefined();
    return this;
  }

  /** One mutation. Returns its refusal, if there is one. */
  attempt(ops: Operation[], options: Partial<ApplyOptions> = {}) {
    const at = (this.#clock += 10);
    return applyMutation(this.#layer, ops, { schema, author: 'the-author', at, ...options });
  }

  /** As a device sends it again after the server was restored. */
  resend(at: number, ...ops: Operation[]) {
    return this.attempt(ops, { at, late: true, resent: true });
  }

  get(name: string) {
    return this.#layer.get(id(name));
  }

  get records() {
    return [...this.#layer.changes.all()];
  }

  /** The ids of the records of a kind that people see. */
  visible(kind: string) {
    const records = this.reader.all(schema.get(kind).kind);
    return records.map((record) => record.id.replace(/-+$/, '')).sort();
  }
}
