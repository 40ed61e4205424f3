import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import type { FileTransport } from '$lib/device/files/file-transport';
import type { Transport } from '$lib/device/sync/transport';
import type { PullReply, PushReply, Rewound } from '$lib/model/protocol';
import type { Roster } from '$lib/model/roster';
import type { Member } from '../support/backend';
import { schema, witness } from '../support/school';
import { overNetwork } from './files';
import type { Network } from './network';
import { Tab } from './tab';

export interface DeviceOptions {
  readonly index: number;
  readonly member: Member;
  /** The personal one comes first. */
  readonly spaces: readonly string[];
  readonly tabs: number;
  readonly network: Network;
  /** The server itself, with no network in between. */
  readonly server: Transport & { roster(): Promise<Roster> };
  /** The same for bytes, in a history with files. */
  readonly fileServer?: FileTransport;
  readonly faults: unknown[];
  now(): number;
  newId(): string;
}

/** A browser profile: one IndexedDB, shared by its tabs. */
export class Device {
  readonly member: Member;
  readonly spaces: readonly string[];
  readonly faults: unknown[];
  readonly transport: Transport;
  readonly fileTransport: FileTransport | undefined;
  /** The attachments whose files it has called saved, with their spaces. */
  readonly attached = new Map<string, string>();
  readonly now: () => number;
  readonly newId: () => string;
  storage = { indexedDB: new IDBFactory(), IDBKeyRange };
  readonly tabs: Tab[];
  /** The witness of each mutation that this device has called saved, with its space. */
  saved = new Map<string, string>();
  /** The witnesses that it had downloaded when the server was restored, whoever made them. */
  copied = new Map<string, string>();
  /** It has been told to drop the shared space, and with it what it kept in case of a restore. */
  wasDismissed = false;

  constructor(readonly options: DeviceOptions) {
    const { index, network, server } = options;
    ({ member: this.member, spaces: this.spaces, faults: this.faults } = options);
    ({ now: this.now, newId: this.newId } = options);
    this.transport = {
      forget: (request) => network.call(index, () => server.forget(request)),
      push: (request) =>
        network.call(index, async () => this.#inspect(request.space, await server.push(request))),
      pull: (request) =>
        network.call(index, async () => this.#inspect(request.space, await server.pull(request)))
    };
    this.fileTransport = options.fileServer && overNetwork(network, index, options.fileServer);
    this.tabs = Array.from({ length: options.tabs }, () => new Tab(this));
  }

  tab(choice: number) {
    return this.tabs[choice % this.tabs.length] as Tab;
  }

  async fetchRoster() {
    const { network, index, server } = this.options;
    const roster = await network.call(index, server.roster);
    this.wasDismissed ||= roster.left.length > 0;
    return roster;
  }

  broadcast(from: Tab, space?: string) {
    const { network, index } = this.options;
    for (const tab of this.tabs) if (tab !== from) network.post(index, () => tab.catchUp(space));
  }

  noteCopy() {
    for (const [space, { replica }] of this.tab(0).panes) {
      for (const { id, kind } of replica.view.confirmed.all()) {
        if (kind === witness.name) this.copied.set(id, space);
      }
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
    [this.saved, this.copied] = [new Map(), new Map()];
    this.attached.clear();
    this.crash();
  }

  /** What it should never have been sent is a fault even if it is gone again by the end. */
  #inspect<Reply extends PullReply | PushReply | Rewound>(space: string, reply: Reply) {
    const { username, id: me, space: personal } = this.member.account;
    const sent = ((reply.changes ?? reply).chunks ?? []).flatMap((text) => JSON.parse(text));
    for (const { id, kind, author = me } of sent) {
      const isForeign = space === personal && !id.startsWith(username);
      if (isForeign) this.faults.push(new Error(`${username} was sent ${id}.`));
      if (author === me || !schema.get(kind).kind.anonymous) continue;
      this.faults.push(new Error(`${username} was sent the author of ${id}.`));
    }
    return reply;
  }
}
