import { expect, test } from 'vitest';
import { pullAll } from '$lib/device/sync/pull';
import { id, newPet, times, trash, update } from '../../support/operations';
import { offline, Tab, twoDevices } from './tab';

/** Notes each different thing that a tab shows from now on. */
function watch(tab: Tab, read: () => unknown) {
  const shown = [read()];
  tab.replica.subscribe(() => read() === shown.at(-1) || shown.push(read()));
  return shown;
}

test('tabs see each other’s edits offline, in the order of saving', async () => {
  const one = await Tab.withoutAccount();
  const two = await one.sibling();
  await one.save(newPet('rex'));
  await two.save(newPet('tom'));
  await two.save(update('rex', 'colour', 'Red'));
  await one.save(update('rex', 'colour', 'Tan'));
  await two.replica.refresh();
  expect([one.names(), one.get('rex').fields.colour]).toEqual([['rex', 'tom'], 'Tan']);
  expect(two.all('pet')).toEqual(one.all('pet'));
});

test('a save tells listeners only of the records that it touched', async () => {
  const { phone } = await twoDevices([newPet('rex'), newPet('tom')]);
  const changes = [];
  phone.replica.subscribe((changed) => changes.push(...changed));
  await phone.save(update('rex', 'colour', 'Red'));
  await phone.sync();
  expect(new Set(changes)).toEqual(new Set([id('rex')]));
});

test('a pull that overtakes a push’s reply does not flicker back to old values', async () => {
  const { phone } = await twoDevices([newPet('rex', { colour: 'Brown' })]);
  const other = await phone.sibling();
  const shown = watch(phone, () => phone.get('rex').fields.colour);
  await phone.save(update('rex', 'colour', 'Red', 'Brown'));
  const push = await phone.pushSlowly();
  await phone.save(update('rex', 'colour', 'Tan', 'Red'));
  await pullAll(
    other.replica,
    other.transport,
    await other.replica.store.stateOf(other.replica.space)
  );
  await phone.replica.refresh();
  await push.finish();
  expect([shown, phone.status]).toEqual([['Brown', 'Red', 'Tan'], 'Synced']);
});

test('a slow pull’s old answer does not undo what another tab has synced since', async () => {
  const { phone, laptop } = await twoDevices([newPet('rex')]);
  const other = await phone.sibling();
  await laptop.save(update('rex', 'colour', 'Red'));
  await laptop.sync();
  const shown = watch(phone, () => phone.get('rex').fields.colour);
  await phone.sync({
    async pull(request) {
      const reply = await phone.transport.pull(request);
      if (other.get('rex').fields.colour) return reply;
      await other.save(update('rex', 'colour', 'Tan'));
      await other.sync();
      return reply;
    }
  });
  expect(shown).toEqual([undefined, 'Tan']);
});

test('a record edited and deleted while its create is in flight is not revived', async () => {
  const { phone, onServer } = await twoDevices();
  const shown = watch(phone, () => phone.names().join());
  await phone.save(newPet('rex'));
  const push = await phone.pushSlowly();
  await phone.save(update('rex', 'name', 'max', 'rex'));
  await phone.save(trash('rex'));
  await push.finish();
  expect(shown).toEqual(['', 'rex', 'max', '']);
  expect(await onServer()).toMatchObject([{ state: 'deleted', fields: { name: 'max' } }]);
});

test('an acknowledged edit stays in view until a pull brings it, also after a reload', async () => {
  const { phone } = await twoDevices();
  await phone.save(newPet('rex'));
  await phone.pushOnly();
  const reloaded = await phone.sibling();
  expect([reloaded.names(), reloaded.status]).toEqual([['rex'], 'Syncing']);
});

test('a pull of several pages shows as one step, and not at all if it breaks off', async () => {
  const { phone, laptop } = await twoDevices([], { pageRecords: 2 });
  await laptop.save(...times(5, (n) => newPet(`p${n}`)));
  await laptop.sync();
  const shown = watch(phone, () => phone.names().length);
  const pull = (request) => (request.after.id ? offline() : phone.transport.pull(request));
  await expect(phone.sync({ pull })).rejects.toThrow();
  await phone.sync();
  expect(shown).toEqual([0, 5]);
});

test('a server that knows nothing of chunks is understood', async () => {
  const { phone, laptop } = await twoDevices([], { pageRecords: 2 });
  await laptop.save(...times(3, (n) => newPet(`p${n}`)));
  await laptop.sync();
  await phone.sync({
    pull: (request) => phone.transport.pull({ ...request, perChunk: undefined })
  });
  expect(phone.names()).toEqual(['p0', 'p1', 'p2']);
});

test('ten tabs agree while one is frozen mid-push, and when it thaws', async () => {
  const { phone, onServer } = await twoDevices();
  const others = await Promise.all(times(9, () => phone.sibling()));
  await phone.save(newPet('rex'));
  const frozen = await phone.pushSlowly();
  await Promise.all(others.slice(0, 2).map((tab, n) => tab.save(newPet(`p${n}`))));
  await Promise.all(others.map((tab) => tab.sync()));
  const stored = await onServer();
  expect(stored).toHaveLength(3);
  await frozen.finish();
  for (const tab of [phone, ...others]) {
    expect([tab.status, new Set(tab.all('pet'))]).toEqual(['Synced', new Set(stored)]);
  }
});
