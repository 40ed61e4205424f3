import assert from 'node:assert/strict';
import { missingRecords, putBack } from '$lib/device/sync/missing';
import type { Kind } from '$lib/model/kind';
import type { Member } from '../support/backend';
import { schema, witness } from '../support/school';
import { Device } from './device';
import { Editor } from './edits';
import type { Action, History, Step } from './history';
import { Network } from './network';
import type { Accounts, Server } from './server';
import type { Tab } from './tab';
import { Tasks } from './tasks';
import { trespass } from './trespass';

/** Far more than any history needs, so that only a loop without end reaches them. */
const MOST = { packets: 20_000, sweeps: 30 };

function withTargets(name: string): Kind[] {
  const { kind, links } = schema.get(name);
  return [kind, ...links.flatMap(({ field }) => withTargets(field.to))];
}

/** Real devices and a real server, and everything that can go wrong between them. */
export class World {
  readonly tasks = new Tasks(() => this.server.backend.settled());
  readonly devices: Device[];
  /** Errors that nothing in a history is an excuse for. */
  readonly faults: unknown[] = [];
  readonly #network = new Network();
  readonly #kinds: Kind[];
  #ids = 0;

  constructor(
    readonly accounts: Accounts,
    readonly server: Server,
    private readonly history: History
  ) {
    this.#kinds = history.kinds.flatMap(withTargets);
    this.devices = history.devices.map(({ tabs, clockOffset }, index, all) => {
      const member = accounts.members[Number(index === all.length - 1)] as Member;
      return new Device({
        index,
        member,
        tabs,
        network: this.#network,
        server: this.server.transport(member, (seq) => this.#announce(member, seq)),
        faults: this.faults,
        now: () => this.server.time + clockOffset,
        // An id shows whose it is, and says nothing by its order.
        newId: () => `${member.account.username}-${10_000 + ((++this.#ids * 7_919) % 90_000)}`
      });
    });
  }

  async play() {
    await this.tasks.run();
    for (const step of this.history.steps) {
      this.server.time += 60_000;
      const device = this.devices[step.device % this.devices.length] as Device;
      await this.#actions(device, device.tab(step.tab), step)[step.action]();
      await this.tasks.run(step.tasks);
    }
  }

  /**
   * The faults end. Nobody edits or wakes anything: only the timers that the tabs have set
   * themselves go off, until every tab has had a turn in which nothing was pushed.
   */
  async heal() {
    await this.#deliverAll();
    await this.server.backend.restart();
    for (let sweep = 0, pushes = -1; pushes !== this.server.pushes; sweep++) {
      assert(sweep < MOST.sweeps, 'The devices never stop pushing.');
      pushes = this.server.pushes;
      this.server.time += 60_000;
      for (const tab of this.devices.flatMap(({ tabs }) => tabs)) {
        assert(tab.timer, 'A tab is idle, with no timer to wake it.');
        tab.fireTimer();
        await this.#deliverAll();
      }
    }
  }

  async close() {
    for (const { tabs } of this.devices) for (const tab of tabs) tab.crash();
    await this.tasks.run().finally(() => this.tasks.release());
    await this.server.backend.close();
  }

  #actions(device: Device, tab: Tab, { choice }: Step): Record<Action, () => unknown> {
    const { server } = this;
    const network = this.#network;
    return {
      edit: () => tab.watch(this.#edit(device, tab, choice)),
      sync: () => {
        tab.fireTimer();
        return this.#deliverAll(device.options.index);
      },
      deliver: () => network.take(choice)?.arrive(),
      timer: () => tab.fireTimer(),
      drop: () => network.take(choice)?.timeOut(),
      repeat: () => network.peek(choice)?.arrive(),
      timeOut: () => network.peek(choice)?.timeOut(),
      crashTab: () => device.reopen(tab),
      crashDevice: () => device.crash(),
      wipeDevice: () => device.wipe(),
      crashServer: () => server.backend.restart(),
      failStatement: () => server.backend.failSoon(choice % 30),
      backUp: () => server.backUp(),
      restore: () => {
        for (const one of this.devices) one.noteCopy();
        return server.restore(choice);
      },
      putBack: () => tab.watch(this.#putBack(tab)),
      trespass: () =>
        void trespass(server, this.accounts, choice).catch((one) => this.faults.push(one))
    };
  }

  /** Each mutation also creates a witness, which is on the server exactly if the mutation is. */
  async #edit(device: Device, tab: Tab, seed: number) {
    if (!tab.replica) return;
    const { saved, newId } = device;
    const ops = new Editor(tab.replica.reader, this.#kinds, newId, seed).operations();
    const id = newId();
    const refusal = await tab.save([...ops, { op: 'create', id, kind: witness.name, fields: {} }]);
    if (!refusal) saved.add(id);
  }

  async #putBack({ replica, loop }: Tab) {
    if (!replica) return;
    await putBack(replica, await missingRecords(replica.store, replica.space));
    loop?.wake();
  }

  #announce(member: Member, seq: number) {
    for (const device of this.devices.filter((one) => one.member === member)) {
      this.#network.post(device.options.index, () => device.tab(0).loop?.heardOf(seq));
    }
  }

  async #deliverAll(device?: number) {
    for (let count = 0; ; count++) {
      assert(count < MOST.packets, 'The network never falls quiet.');
      await this.tasks.run();
      const packet = this.#network.takeNext(device);
      if (!packet) return;
      packet.arrive();
    }
  }
}
