import { expect, test } from 'vitest';
import { eraseFromLocalOutbox } from '$lib/device/sync/erase';
import { create, id, merge, newPet, purge, times, trash, update } from '../../support/operations';
import { Wire } from '../../support/wire';
import { syncAll, Tab, twoDevices } from './tab';

const visit = { pet: id('rex'), type: 'visit', name: 'secret visit', date: '2024-01-01' };

test('a purge erases the record and its parts from every device’s chunks and log', async () => {
  const { phone, laptop } = await twoDevices([newPet('rex', { notes: 'secret' }), newPet('tom')]);
  await phone.save(update('rex', 'notes', 'secret 2'), create('healthRecord', 'visit', visit));
  await laptop.save(update('rex', 'notes', 'secret 3'), newPet('twin', { notes: 'secret 4' }));
  await laptop.save(merge('twin', 'rex'));
  await syncAll(phone, laptop);
  for (const tab of [phone, laptop]) expect(await tab.disk()).toContain('secret');

  await laptop.save(trash('rex'), purge('rex'));
  await syncAll(laptop, phone);
  for (const tab of [phone, laptop]) {
    expect(await tab.disk()).not.toContain('secret');
    expect((await tab.sibling()).names()).toEqual(['tom']);
  }
});

test('a record that is purged between two pages of a first download leaves nothing', async () => {
  const { newDevice, laptop } = await twoDevices([], { pageRecords: 1 });
  await laptop.save(newPet('rex', { notes: 'secret' }), newPet('tom'));
  await laptop.sync();
  const tablet = await newDevice();
  const pull = async (request) => {
    const page = await tablet.transport.pull(request);
    if (JSON.stringify(page).includes('secret')) {
      await laptop.save(trash('rex'), purge('rex'));
      await laptop.sync();
    }
    return page;
  };
  await tablet.sync({ pull });
  expect(tablet.names()).toEqual(['tom']);
  expect(await tablet.disk()).not.toContain('secret');
});

test('without an account, a purge takes the record out of the outbox', async () => {
  const tab = await Tab.withoutAccount();
  const other = await tab.sibling();
  await tab.save(create('owner', 'ann', { name: 'secret' }), newPet('tom', { owner: id('ann') }));
  await tab.save(newPet('rex'), create('healthRecord', 'visit', visit));
  await other.replica.refresh();
  await tab.save(trash('ann'), purge('ann'), trash('rex'), purge('rex'));
  await eraseFromLocalOutbox(tab.replica);
  expect(await tab.disk()).not.toContain('secret');
  await other.replica.refresh();
  for (const one of [tab, other]) {
    expect(one.all('pet').map(({ fields }) => fields)).toEqual([{ name: 'tom' }]);
  }
});

test('without an account, erasing does not drop what another tab has just saved', async () => {
  const tab = await Tab.withoutAccount();
  await tab.save(newPet('rex'), trash('rex'), purge('rex'));
  await (await tab.sibling()).save(newPet('tom'));
  await eraseFromLocalOutbox(tab.replica);
  expect((await tab.sibling()).names()).toEqual(['tom']);
});

test('the chunks of many pulls are compacted, and a tab that slept through it catches up', async () => {
  const { phone, laptop } = await twoDevices(times(300, (n) => newPet(`p${n}`)));
  const wire = new Wire(laptop.transport, laptop.replica.space);
  const asleep = await phone.sibling();
  const { chunks } = phone.replica.store;
  expect(await chunks.count()).toBe(2);
  for (let count = 1; count <= 201; count++) {
    await wire.send(update('p0', 'colour', `c${count}`, `c${count - 1}`));
    await phone.sync();
  }
  expect(await chunks.count()).toBeLessThan(5);
  await asleep.replica.refresh();
  for (const tab of [asleep, await phone.sibling()]) {
    expect([tab.names().length, tab.get('p0').fields.colour]).toEqual([300, 'c201']);
  }
});
