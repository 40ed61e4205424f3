import { FileDatabase } from '$lib/device/files/file-database';
import type { FileTransport } from '$lib/device/files/file-transport';
import { Replica } from '$lib/device/replica';
import { storeRoster } from '$lib/device/store/roster';
import { Store } from '$lib/device/store/store';
import { RosterCopy } from '$lib/device/sync/roster';
import type { Transport } from '$lib/device/sync/transport';
import type { Roster } from '$lib/model/roster';
import type { Member } from '../support/backend';
import { schema } from '../support/school';
import { Pane } from './pane';

/** What a tab needs of the browser profile that it is open in. */
interface Profile {
  readonly member: Member;
  readonly spaces: readonly string[];
  readonly faults: unknown[];
  readonly transport: Transport;
  readonly fileTransport: FileTransport | undefined;
  readonly attached: Map<string, string>;
  readonly storage: ConstructorParameters<typeof Store>[1];
  now(): number;
  newId(): string;
  fetchRoster(): Promise<Roster>;
  broadcast(from: Tab, space?: string): void;
}

/** One open page, wired up as the browser wires it. */
export class Tab {
  readonly store: Store;
  readonly fileDatabase: FileDatabase | undefined;
  readonly roster: RosterCopy;
  /** By space. Each is absent until it has read the database. */
  readonly panes = new Map<string, Pane>();
  #crashed = false;
  readonly #transactions = new Set<IDBTransaction>();

  constructor(private readonly device: Profile) {
    this.store = new Store('satchel', device.storage);
    this.fileDatabase = device.fileTransport && new FileDatabase(device.storage);
    const download = async () => {
      await storeRoster(this.store, device.member.account.space, await device.fetchRoster());
      this.#broadcast();
    };
    this.roster = new RosterCopy(this.store, download, () => this.#followRoster());
    this.watch(this.#open());
  }

  /** Any failure of a tab that is still open is a bug. */
  watch(work: Promise<unknown>) {
    work.catch((error) => this.#crashed || this.device.faults.push(error));
  }

  /** Another tab has written to a space or, without one, to the list of spaces. */
  catchUp(space?: string) {
    if (this.#crashed) return;
    if (!space) return this.watch(this.roster.read());
    const pane = this.panes.get(space);
    if (pane) this.watch(pane.replica.refresh().then(() => pane.loop.onOtherTabWrite()));
  }

  fireTimers() {
    for (const pane of this.panes.values()) pane.fireTimer();
  }

  /** What it had not committed is rolled back, and it does nothing more. */
  crash() {
    this.#crashed = true;
    for (const pane of this.panes.values()) pane.stop();
    for (const transaction of this.#transactions) {
      try {
        transaction.abort();
      } catch (error) {
        // It was too far along to be stopped.
        if ((error as Error).name !== 'InvalidStateError') throw error;
      }
    }
    this.store.close();
    this.fileDatabase?.close();
  }

  #broadcast(space?: string) {
    if (!this.#crashed) this.device.broadcast(this, space);
  }

  async #open() {
    const { device, store, roster, fileDatabase } = this;
    for (const database of fileDatabase ? [store, fileDatabase] : [store]) {
      if (this.#crashed) return;
      await database.open();
      this.#trackTransactions(database.backendDB());
    }
    if (device.spaces.length > 1) await roster.read();
    for (const space of device.spaces) {
      const replica = await Replica.open({
        schema,
        store,
        space,
        author: device.member.account.id,
        membership: () => roster.find(space),
        now: () => device.now(),
        newId: () => device.newId(),
        onWrite: (written) => {
          this.#broadcast(written);
          if (written !== space) this.panes.get(written)?.loop.wake();
        }
      });
      if (this.#crashed) return;
      const files = fileDatabase && {
        ...{ database: fileDatabase, transport: device.fileTransport, now: device.now },
        place: { account: device.member.account.id, space },
        hasLeft: () => roster.find(space)?.lost === 'left'
      };
      const pane = new Pane(replica, roster.watching(device.transport), device.faults, files);
      // A restore may bring back what a device has seen purged, and its bytes are gone by then.
      replica.subscribe(() => {
        for (const id of device.attached.keys())
          if (replica.view.get(id)?.state === 'purged') device.attached.delete(id);
      });
      this.panes.set(space, pane);
      pane.loop.wake();
    }
  }

  #followRoster() {
    for (const [space, { loop }] of this.panes) {
      if (!this.roster.find(space)) continue;
      this.catchUp(space);
      loop.wake();
    }
  }

  #trackTransactions(database: IDBDatabase) {
    const begin = database.transaction.bind(database);
    database.transaction = (...args) => {
      const transaction = begin(...args);
      if (args[1] !== 'readwrite') return transaction;
      this.#transactions.add(transaction);
      transaction.addEventListener('complete', () => this.#transactions.delete(transaction));
      return transaction;
    };
  }
}
