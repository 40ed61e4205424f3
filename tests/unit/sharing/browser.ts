import { IDBFactory } from 'fake-indexeddb';
import { storeRoster } from '$lib/device/store/roster';
import { RosterCopy } from '$lib/device/sync/roster';
import { overallStatus } from '$lib/device/sync/status';
import type { Backend, Member } from '../../support/backend';
import { HOME } from '../../support/group';
import { Tab } from '../device/tab';

/** One browser of an account, with its personal space and the shared one open. */
export async function browserOf(backend: Backend, member: Member) {
  const { id: author, space } = member.account;
  const indexedDB = new IDBFactory();
  const { store } = (await Tab.open(backend.transport(member), { space }, indexedDB)).replica;
  const download = async () => storeRoster(store, space, await backend.as(member).spaces.list());
  const roster = new RosterCopy(store, download, () => {});
  const transport = roster.watching(backend.transport(member));
  const open = (space: string) =>
    Tab.open(transport, { space, author, membership: () => roster.find(space) }, indexedDB);
  const [own, home] = [await open(space), await open(HOME)];

  /** A round in each space. Returns what the indicator then says. */
  async function sync() {
    const parts = [];
    for (const tab of [own, home]) {
      const { replica } = tab;
      const failure = await tab.sync().catch((error) => error);
      await replica.refresh();
      const shared = roster.find(replica.space);
      parts.push({ replica, shared, progress: { caughtUp: !failure, failure } });
    }
    return overallStatus(parts, true).words;
  }
  await sync();
  return { own, home, roster, store, sync };
}
