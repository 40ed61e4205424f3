import { randomUUID } from 'node:crypto';
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { expect, onTestFinished } from 'vitest';
import { LOCAL_SPACE, Replica, type ReplicaOptions } from '$lib/device/replica';
import { Store } from '$lib/device/store/store';
import { syncRound } from '$lib/device/sync/round';
import { syncStatus } from '$lib/device/sync/status';
import { RequestFailed, type Transport } from '$lib/device/sync/transport';
import type { Operation } from '$lib/model/mutation';
import type { Settings } from '$lib/server/services';
import { serverWithAccounts } from '../../support/accounts';
import { overWire } from '../../support/backend';
import { id } from '../../support/operations';
import { schema } from '../../support/school';

export const offline = () => Promise.reject(new RequestFailed('offline', 'No answer.'));

/** One open page. It syncs only when a test says so. */
export class Tab {
  static async open(
    transport: Transport,
    options: Partial<ReplicaOptions>,
    indexedDB = new IDBFactory()
  ) {
    const store = new Store('satchel', { indexedDB, IDBKeyRange });
    onTestFinished(() => store.close());
    const defaults = { schema, space: LOCAL_SPACE, now: Date.now, newId: randomUUID };
    const replica = await Replica.open({ ...defaults, ...options, store });
    return new Tab(replica, transport, options, indexedDB);
  }

  static withoutAccount() {
    return Tab.open({ push: offline, pull: offline, forget: offline }, {});
  }

  private constructor(
    readonly replica: Replica,
    readonly transport: Transport,
    private readonly options: Partial<ReplicaOptions>,
    private readonly indexedDB: IDBFactory
  ) {}

  /** Another tab of the same browser, or this one after a reload. */
  sibling(more: Partial<ReplicaOptions> = {}) {
    return Tab.open(this.transport, { ...this.options, ...more }, this.indexedDB);
  }

  /** A tab in a copy of the browser's profile. */
  async clone() {
    const copy = await Tab.open(this.transport, this.options);
    for (const [name, rows] of await this.#tables()) {
      await copy.replica.store.table(name).bulkPut(rows);
    }
    return copy.sibling();
  }

  async save(...ops: Operation[]) {
    expect(await this.replica.save(ops)).toBeUndefined();
  }

  /** @param faults stands in for parts of the way to the server. */
  sync(faults: Partial<Transport> = {}) {
    return syncRound(this.replica, { ...this.transport, ...faults });
  }

  /** A round that ends between the acknowledgement and the pull, as after a large push it can. */
  async pushOnly() {
    const push = (request) => this.transport.push({ ...request, withChanges: false });
    await expect(this.sync({ push, pull: offline })).rejects.toThrow('No answer.');
  }

  /** Starts a round whose first push is committed, and whose reply arrives when `finish` says. */
  async pushSlowly() {
    let round: Promise<void>;
    let deliver: () => void;
    const delivered = new Promise<void>((resolve) => (deliver = resolve));
    await new Promise<void>((committed) => {
      const push = async (request) => {
        const reply = await this.transport.push(request);
        committed();
        return delivered.then(() => reply);
      };
      round = this.sync({ push });
    });
    return { finish: () => (deliver(), round) };
  }

  get(name: string) {
    return this.replica.view.get(id(name));
  }

  all(kind: string) {
    return overWire(this.replica.reader.all(schema.get(kind).kind));
  }

  names(kind = 'pet') {
    return this.all(kind)
      .map(({ fields }) => fields.name)
      .sort();
  }

  /** What the indicator says after a round that succeeded. */
  get status() {
    return syncStatus(this.replica.snapshot, { caughtUp: true, failure: undefined }).words;
  }

  /** All that is in its database, as text. */
  async disk() {
    return JSON.stringify(await this.#tables());
  }

  #tables() {
    const { tables } = this.replica.store;
    return Promise.all(tables.map(async (table) => [table.name, await table.toArray()] as const));
  }
}

/** Each in turn sends its edits, and then each fetches the others'. */
export async function syncAll(...tabs: Tab[]) {
  for (const tab of [...tabs, ...tabs]) await tab.sync();
}

/** Two devices of one account, which both have the records that `ops` make. */
export async function twoDevices(ops: Operation[] = [], settings: Partial<Settings> = {}) {
  const { backend, ada } = await serverWithAccounts(settings);
  const { space, id: author } = ada.account;
  const newDevice = (options: Partial<ReplicaOptions> = {}) =>
    Tab.open(backend.transport(ada), { space, author, ...options });
  const [phone, laptop] = [await newDevice(), await newDevice()];
  await phone.save(...ops);
  for (const tab of [phone, laptop]) await tab.sync();
  return { backend, phone, laptop, newDevice, onServer: () => backend.records(ada) };
}
