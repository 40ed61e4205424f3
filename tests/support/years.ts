// Years of edits to the same records, by a real device against a real server.
import { v7 as newId } from 'uuid';
import type { Replica } from '$lib/device/replica';
import { syncRound } from '$lib/device/sync/round';
import type { Transport } from '$lib/device/sync/transport';
import type { Operation } from '$lib/model/mutation';
import { times } from './operations';

export const DAY_MS = 86_400_000;

export class Editor {
  #ids: string[] = [];
  #edits = 0;

  constructor(
    private readonly replica: Replica,
    private readonly transport: Transport
  ) {}

  create(count: number) {
    this.#ids = times(count, () => newId());
    const fields = (n: number) => ({
      name: `Song ${n}`,
      album: 'Greatest hits',
      year: 1,
      duration: 200
    });
    return this.#send(
      this.#ids.map((id, n) => ({ op: 'create', id, kind: 'song', fields: fields(n) }))
    );
  }

  /** At most one to a record. */
  edit(count: number) {
    const edit = (): Operation => {
      const id = this.#ids[this.#edits++ % this.#ids.length];
      const seen = this.replica.view.get(id).fields.year;
      return { op: 'update', id, changes: { year: { value: seen + 1, seen } } };
    };
    return this.#send(times(count, edit));
  }

  /** All that the device stores, as JSON. */
  async deviceBytes() {
    const tables = await Promise.all(this.replica.store.tables.map((table) => table.toArray()));
    return tables.flat().reduce((sum, row) => sum + (row.json ?? JSON.stringify(row)).length, 0);
  }

  /** Each is a mutation of its own. They go into the outbox together, which takes far less time. */
  async #send(ops: Operation[]) {
    const { store, space } = this.replica;
    const entry = (op) => ({ id: newId(), ops: [op], time: Date.now(), space, status: 'waiting' });
    await store.outbox.bulkAdd(ops.map(entry));
    await syncRound(this.replica, this.transport);
    if (this.replica.snapshot.stopped.length) throw new Error('An edit was not accepted.');
  }
}
