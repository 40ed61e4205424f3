import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import type { Transport } from '$lib/device/sync/transport';
import type { PullReply, Rewound } from '$lib/model/protocol';
import type { Member } from '../support/backend';
import { witness } from '../support/school';
import type { Network } from './network';
import { Tab } from './tab';

export interface DeviceOptions {
  readonly index: number;
  readonly member: Member;
  readonly tabs: number;
  readonly network: Network;
  /** The server itself, with no network in between. */
  readonly server: Transport;
  readonly faults: unknown[];
  now(): number;
  newId(): string;
}

/** A browser profile: one IndexedDB, shared by its tabs. */
export class Device {
  readonly member: Member;
  readonly faults: unknown[];
  readonly transport: Transport;
  readonly now: () => number;
  readonly newId: () => string;
  storage = { indexedDB: new IDBFactory(), IDBKeyRange };
  readonly tabs: Tab[];
  /** The witness of each mutation that this device has called saved. */
  saved = new Set<string>();
  /** The witnesses that it had downloaded when the server was restored, whoever made them. */
  copied = new Set<string>();

  /** Another account's record is a fault even if it is gone again by the end. */
  readonly #inspect = (reply: PullReply | Rewound) => {
    const { username } = this.member.account;
    for (const { id } of 'records' in reply ? reply.records : []) {
      if (!id.startsWith(username)) this.faults.push(new Error(`${username} was sent ${id}.`));
    }
    return reply;
  };

  constructor(readonly options: DeviceOptions) {
    const { index, network, server } = options;
    ({ member: this.member, faults: this.faults, now: this.now, newId: this.newId } = options);
    this.transport = {
      push: (request) => network.call(index, () => server.push(request)),
      pull: (request) => network.call(index, () => server.pull(request).then(this.#inspect))
    };
    this.tabs = Array.from({ length: options.tabs }, () => new Tab(this));
  }

  tab(choice: number) {
    return this.tabs[choice % this.tabs.length] as Tab;
  }

  broadcast(from: Tab) {
    const { network, index } = this.options;
    for (const tab of this.tabs) if (tab !== from) network.post(index, () => tab.catchUp());
  }

  noteCopy() {
    for (const { id, kind } of this.tab(0).replica?.view.confirmed.all() ?? []) {
      if (kind === witness.name) this.copied.add(id);
    }
  }

  /** The tab crashes, and is opened again. */
  reopen(tab: Tab) {
    tab.crash();
    this.tabs[this.tabs.indexOf(tab)] = new Tab(this);
  }

  crash() {
    for (const tab of this.tabs) this.reopen(tab);
  }

  /** Its storage is gone, and with it every promise about its own edits. */
  wipe() {
    this.storage = { indexedDB: new IDBFactory(), IDBKeyRange };
    [this.saved, this.copied] = [new Set(), new Set()];
    this.crash();
  }
}
