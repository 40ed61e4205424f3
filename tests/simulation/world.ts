import assert from 'node:assert/strict';
import type { Kind } from '$lib/model/kind';
import type { Notice } from '$lib/model/protocol';
import type { Member } from '../support/backend';
import { schema } from '../support/school';
import { Device } from './device';
import type { Action, History, Step } from './history';
import { Network } from './network';
import { SHARED, type Accounts, type Server } from './server';
import type { Tab } from './tab';
import { Tasks } from './tasks';
import { trespass } from './trespass';
import { edit, editFiles, editOwn, hostsIn, moveOne, putAllBack, setUp } from './user';

/** Far more than any history needs, so that only a loop without end reaches them. */
const MOST = { packets: 20_000, sweeps: 30 };

/** What the guest's role is changed to. Without one, they are removed. */
const ROLES = [
  'contributor',
  'contributor',
  'editor',
  'admin',
  'viewer',
  'carer',
  undefined
] as const;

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
  /** The built-in kind that gets own fields, in a history that has any. */
  readonly #host: Kind | undefined;
  #ids = 0;

  constructor(
    readonly accounts: Accounts,
    readonly server: Server,
    private readonly history: History
  ) {
    this.#kinds = history.kinds.flatMap(withTargets);
    if (history.defining)
      this.#host = this.#kinds.find(({ path }) => path) ?? schema.get('pet').kind;
    this.devices = history.devices.map(({ tabs, clockOffset }, index, all) => {
      const isSecond = index === all.length - 1 || (!!history.guestRole && !index);
      const member = accounts.members[Number(isSecond)] as Member;
      return new Device({
        index,
        member,
        spaces: [member.account.space, ...(history.guestRole ? [SHARED] : [])],
        tabs,
        network: this.#network,
        server: this.server.transport(member, (notice) => this.#announce(notice)),
        fileServer: history.hasFiles ? this.server.fileTransport(member) : undefined,
        faults: this.faults,
        now: () => this.server.time + clockOffset,
        // An id shows whose it is, and says nothing by its order.
        newId: () => `${member.account.username}-${10_000 + ((++this.#ids * 7_919) % 90_000)}`
      });
    });
  }

  async play() {
    // Devices have to hear of a shared space before anyone can work in it.
    await (this.history.guestRole ? this.#deliverAll() : this.tasks.run());
    if (this.history.defining === 'fromSome') await this.#setUp();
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
        for (const pane of tab.panes.values()) {
          assert(pane.timer, 'A tab is idle, with no timer to wake it.');
          pane.fireTimer();
          await this.#deliverAll();
        }
      }
    }
  }

  async close() {
    for (const { tabs } of this.devices) for (const tab of tabs) tab.crash();
    await this.tasks.run().finally(() => this.tasks.release());
    await this.server.backend.close();
  }

  async #setUp() {
    const device = this.devices[1] as Device;
    const pane = [...device.tab(0).panes.values()].at(-1);
    await this.tasks.finish(setUp(device, pane, this.#host, this.history.start));
    await this.#deliverAll();
    for (const { tabs } of this.devices) for (const tab of tabs) tab.fireTimers();
    await this.#deliverAll();
    await this.tasks.finish(this.server.backUp());
  }

  #actions(device: Device, tab: Tab, { choice }: Step): Record<Action, () => unknown> {
    const { server } = this;
    const network = this.#network;
    const kinds = this.#kinds;
    const host = this.#host;
    // Pages show no space that the account is not in. Most work is done in the shared one.
    const known = tab.roster.find(SHARED);
    const shown = [...tab.panes.values()].slice(0, known && known.lost !== 'left' ? 2 : 1);
    const panes = choice % 5 ? shown.reverse() : shown;
    const [pane] = panes;
    return {
      edit: () =>
        pane &&
        tab.watch(
          pane.files && choice % 3 === 0
            ? editFiles(device, pane, kinds, choice)
            : host && choice % 7
              ? editOwn(device, pane, host, choice)
              : edit(device, pane, kinds, choice)
        ),
      move: () =>
        panes[1] && tab.watch(moveOne(device, panes, host ? hostsIn(pane, host) : kinds, choice)),
      changeRole: () => this.#changeRole(choice),
      sync: () => {
        tab.fireTimers();
        return this.#deliverAll(device.options.index);
      },
      deliver: () => network.take(choice)?.arrive(),
      timer: () => tab.fireTimers(),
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
      putBack: () => pane && tab.watch(putAllBack(pane)),
      trespass: () =>
        void trespass(server, this.accounts, choice).catch((one) => this.faults.push(one))
    };
  }

  /** Roles change between pushes, so that the journal knows which one each push had. */
  async #changeRole(choice: number) {
    if (!this.history.guestRole) return;
    await this.tasks.run();
    await this.tasks.finish(this.server.setGuestRole(ROLES[choice % ROLES.length]));
  }

  #announce({ space, seq, changes }: Notice) {
    for (const device of this.devices.filter(({ spaces }) => spaces.includes(space))) {
      const tell = () => device.tab(0).panes.get(space)?.loop.onRemoteCommit(seq, changes);
      this.#network.post(device.options.index, tell);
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
