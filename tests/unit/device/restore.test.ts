import { describe, expect, test } from 'vitest';
import { missingRecords, putBack } from '$lib/device/sync/missing';
import { create, id, newPet, purge, times, trash, update } from '../../support/operations';
import { offline, syncAll, twoDevices } from './tab';

const DAY_MS = 86_400_000;

async function backedUp(settings = {}) {
  const all = await twoDevices([newPet('old', { colour: 'Brown' })], settings);
  const backup = await all.backend.backup();
  return { ...all, restoreServer: () => all.backend.restore(backup) };
}

const missingOn = ({ replica }) => missingRecords(replica.store, replica.space);

describe.each(['phone', 'laptop'])('after a restore, with the %s back first', (first) => {
  const inTurn = (phone, laptop) => (first === 'phone' ? [phone, laptop] : [laptop, phone]);

  test('acknowledged edits return, though another device wrote past the old cursor', async () => {
    const { phone, laptop, newDevice, restoreServer } = await backedUp();
    await phone.save(create('owner', 'ann', { name: 'Ann' }), update('old', 'name', 'A', 'old'));
    await syncAll(phone, laptop);
    await laptop.save(newPet('rex', { owner: id('ann') }), update('old', 'name', 'B', 'A'));
    await syncAll(laptop, phone);

    await restoreServer();
    const tablet = await newDevice();
    for (const pet of times(4, (n) => newPet(`p${n}`)))
      await tablet.save(pet).then(() => tablet.sync());
    await syncAll(...inTurn(phone, laptop));
    await syncAll(phone, laptop, tablet);
    for (const tab of [phone, laptop, tablet]) {
      expect(tab.names()).toEqual(['B', 'p0', 'p1', 'p2', 'p3', 'rex']);
      expect([tab.get('rex').fields.owner, tab.status]).toEqual([id('ann'), 'Synced']);
    }
  });

  test('what was deleted for good stays so', async () => {
    const { phone, laptop, restoreServer, onServer } = await backedUp();
    await phone.save(newPet('rex', { notes: 'secret' }));
    await syncAll(phone, laptop);
    await laptop.save(trash('rex'), purge('rex'), trash('old'), purge('old'));
    await laptop.sync();
    await restoreServer();
    await syncAll(...inTurn(phone, laptop));
    expect((await onServer()).map(({ state }) => state)).toEqual(['purged', 'purged']);
    expect(await phone.disk()).not.toContain('secret');
  });
});

test('an edit returns from a device that had the acknowledgement but no pull yet', async () => {
  const { phone, laptop, restoreServer } = await backedUp();
  await phone.save(newPet('rex'));
  await phone.pushOnly();
  await restoreServer();
  await laptop.save(newPet('tom'));
  await syncAll(laptop, phone);
  expect([laptop.names(), phone.status]).toEqual([['old', 'rex', 'tom'], 'Synced']);
});

test('a resent edit does not overwrite one made after the restore', async () => {
  let time = 1_000;
  const { phone, laptop, restoreServer } = await backedUp({ now: () => (time += 1_000) });
  await phone.save(update('old', 'colour', 'Before', 'Brown'));
  await phone.sync();
  await restoreServer();
  await laptop.save(update('old', 'colour', 'After', 'Brown'));
  await syncAll(laptop, phone);
  const reviews = [{ field: 'colour', value: 'Before' }];
  expect(phone.get('old')).toMatchObject({ fields: { colour: 'After' }, reviews });
});

test('a device that loses the server while it starts over still shows its copy', async () => {
  const { phone, laptop, restoreServer } = await backedUp();
  await laptop.save(newPet('rex'));
  await syncAll(laptop, phone);
  await restoreServer();
  const pull = (request) => (request.after.seq ? phone.transport.pull(request) : offline());
  await expect(phone.sync({ pull })).rejects.toThrow();
  expect((await phone.sibling()).names()).toEqual(['old', 'rex']);
});

test('the edits of a device that never returns are offered, in every tab, and put back', async () => {
  const { phone, laptop, restoreServer, onServer } = await backedUp();
  await laptop.save(newPet('rex'), update('old', 'colour', 'Red', 'Brown'));
  await syncAll(laptop, phone);
  const other = await phone.sibling();
  await restoreServer();
  await phone.sync();
  await other.replica.refresh();
  expect([phone.status, other.status]).toEqual(times(2, () => '2 records to put back'));

  expect(await putBack(phone.replica, await missingOn(phone))).toBeUndefined();
  await syncAll(phone, other);
  const fields = (await onServer()).map(({ fields }) => fields);
  expect(fields).toEqual([{ name: 'old', colour: 'Red' }, { name: 'rex' }]);
  expect(other.status).toBe('Synced');
});

test.each([
  [29, 'resent', []],
  [31, 'offered for putting back', ['rex']]
])('an edit from %i days before is %s', async (days, _, offered) => {
  let time = Date.now();
  const { phone, restoreServer, onServer } = await backedUp({ now: () => time });
  await phone.save(newPet('rex'));
  await phone.sync();
  time += days * DAY_MS;
  await phone.save(newPet('tom'));
  await phone.sync();
  await restoreServer();
  await phone.sync();
  expect((await missingOn(phone)).map(({ fields }) => fields.name)).toEqual(offered);
  expect(await onServer()).toHaveLength(3 - offered.length);
});

test('an edit that was held for months is resent too, if it landed in the last 30 days', async () => {
  let time = Date.now();
  const { backend, phone, laptop, onServer } = await twoDevices(
    [newPet('big', { notes: 'x'.repeat(9_000) })],
    { now: () => time, accountBytes: 9_000 }
  );
  await phone.save(newPet('rex'));
  await phone.sync();
  time += 60 * DAY_MS;
  await laptop.save(trash('big'), purge('big'));
  await laptop.sync();
  const backup = await backend.backup();
  await syncAll(phone);
  await backend.restore(backup);
  await phone.sync();
  expect([phone.status, (await onServer()).length]).toEqual(['Synced', 2]);
});

test('an edit of a lost record waits for it to be put back, and then replaces the copy', async () => {
  const { phone, laptop, restoreServer } = await backedUp();
  await laptop.save(newPet('rex', { colour: 'Brown' }));
  await syncAll(laptop, phone);
  await restoreServer();
  await phone.save(update('rex', 'colour', 'Red', 'Brown'));
  await phone.sync();
  expect(phone.replica.snapshot.stopped).toMatchObject([{ status: 'held' }]);
  await putBack(phone.replica, await missingOn(phone));
  await phone.sync();
  expect([phone.get('rex').fields.colour, phone.status]).toEqual(['Red', 'Synced']);
});
