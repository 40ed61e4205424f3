import { expectSync, made, openWith, push, rows } from '../steps';
import { expect, test } from './fixtures';
import { EVENTS, hang, PUSH } from './network';
import { add, announce, disconnect, namesOnServer, open, suspend } from './steps';

test('ten tabs share one event stream, agree offline, and sync on past a frozen and a closed one', async ({
  connect
}) => {
  const device = await connect();
  const { page: first, network } = device;
  const streams = () => network.sent(EVENTS).filter(({ isOpen }) => isOpen).length;
  await openWith(first, [], '/pets');
  await expect.poll(streams).toBe(1);
  let tabs = [];
  while (tabs.length < 9) {
    tabs.push(await first.context().newPage());
    await tabs.at(-1).goto('/pets');
  }
  const expectEverywhere = async (names: string[]) => {
    for (const tab of tabs) await expect(rows(tab)).toHaveText(names);
  };
  await push(first, [made('pet', { name: 'Ada' })]);
  await expectEverywhere(['Ada']);
  await expect.poll(streams).toBe(1);

  // When the tab with the stream goes, all the others could take over, and one must.
  await first.goto('/healthz');
  await push(first, [made('pet', { name: 'Bo' })]);
  await expectEverywhere(['Ada', 'Bo']);
  await expect.poll(streams).toBe(1);

  const [frozen, closed] = tabs;
  await disconnect({ page: frozen, network });
  await add(frozen, 'pet', { Name: 'Cy' });
  await add(closed, 'pet', { Name: 'Di' });
  for (const tab of [frozen, closed]) await open(tab, 'Pets');
  await expectEverywhere(['Ada', 'Bo', 'Cy', 'Di']);

  network.heal();
  network.fail(PUSH, hang);
  for (const tab of [frozen, closed]) {
    await Promise.all([tab.waitForRequest(PUSH), announce(tab, 'online')]);
  }
  const wake = await suspend(frozen);
  await closed.close();
  tabs = tabs.slice(2);
  network.cut();
  network.heal();

  await expect.poll(() => namesOnServer(first, 'pet')).toEqual(['Ada', 'Bo', 'Cy', 'Di']);
  await push(first, [made('pet', { name: 'Ed' })]);
  await expectEverywhere(['Ada', 'Bo', 'Cy', 'Di', 'Ed']);
  await wake();
  tabs.push(frozen);
  await expectEverywhere(['Ada', 'Bo', 'Cy', 'Di', 'Ed']);
  for (const tab of tabs) await expectSync(tab, 'synced');
  await expect.poll(streams).toBe(1);
});
