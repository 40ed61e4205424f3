import { expect, test } from 'vitest';
import { forgetSpace } from '$lib/device/store/roster';
import { group } from '../../support/group';
import { newPet, update } from '../../support/operations';
import { browserOf } from './browser';

/** Bob's browser, which has Ada's pet in the shared space, and one of his own in each space. */
async function household(role = 'editor' as const) {
  const all = await group(role);
  await all.wireOf(all.ada).send(newPet('maddy'));
  const bobs = await browserOf(all.backend, all.bob);
  await bobs.own.save(newPet('private'));
  await bobs.home.save(newPet('rex'));
  expect(await bobs.sync()).toBe('Synced');
  const onServer = async () =>
    (await all.backend.records(all.ada, all.space)).map(({ fields }) => fields.name).sort();
  return { ...all, bobs, onServer };
}

test('a new member gets everything, and the spaces of one device stay apart', async () => {
  const { bobs, onServer } = await household();
  expect([bobs.own.names(), bobs.home.names()]).toEqual([['private'], ['maddy', 'rex']]);
  expect(await onServer()).toEqual(['maddy', 'rex']);
  expect(bobs.roster.spaces).toMatchObject([{ name: 'Home', role: 'editor' }]);
});

test('a device refuses what the role forbids before it says "saved"', async () => {
  const { bobs } = await household('contributor');
  const refusal = await bobs.home.replica.save([update('maddy', 'name', 'Mine')]);
  expect(refusal).toMatchObject({ code: 'forbidden' });
  expect(await bobs.store.countUnsent()).toBe(0);
});

test('edits that were waiting when a role was lowered are kept with the reason', async () => {
  const { bob, bobs, setRole, onServer } = await household();
  await bobs.home.save(update('maddy', 'name', 'Mine', 'maddy'));
  await bobs.home.save(newPet('tom'));
  await setRole(bob, 'contributor');
  expect(await bobs.sync()).toBe('1 change not accepted');
  expect(bobs.home.replica.snapshot.stopped).toMatchObject([{ refusal: { code: 'forbidden' } }]);
  expect([bobs.home.names(), await onServer()]).toEqual(Array(2).fill(['maddy', 'rex', 'tom']));
});

test('a viewer’s edits are held, and land when the role is given back', async () => {
  const { bob, bobs, setRole, onServer } = await household();
  await bobs.home.save(newPet('tom'));
  await setRole(bob, 'viewer');
  expect(await bobs.sync()).toBe('1 change not accepted');
  expect(await onServer()).not.toContain('tom');
  await setRole(bob, 'contributor');
  expect(await bobs.sync()).toBe('Synced');
  expect(await onServer()).toContain('tom');
});

test.each(['removed', 'deleted'])(
  'once %s, nothing of a space stays on the device',
  async (how) => {
    const { ada, bob, bobs, space, spaces, remove } = await household();
    await (how === 'removed' ? remove(bob) : spaces(ada).delete({ space }));
    expect(await bobs.sync()).toBe('Synced');
    expect([bobs.own.names(), bobs.home.names()]).toEqual([['private'], []]);
    expect(await bobs.own.disk()).not.toMatch(/maddy|rex|Home|"ada"/);
  }
);

test('a removed member keeps only unsent edits, which go out if they are invited back', async () => {
  const { bob, bobs, remove, admit, onServer } = await household();
  await bobs.home.save(newPet('tom'));
  await remove(bob);
  expect(await bobs.sync()).toBe('1 change not accepted');
  expect(await bobs.own.disk()).not.toMatch(/maddy|rex/);
  await admit(bob, 'editor');
  expect(await bobs.sync()).toBe('Synced');
  expect([bobs.home.names(), await onServer()]).toEqual(Array(2).fill(['maddy', 'rex', 'tom']));
});

test('a restored server’s older notice of removal does not make a device drop the space', async () => {
  const { backend, bob, bobs, remove, admit, onServer } = await household();
  await remove(bob);
  const backup = await backend.backup();
  await admit(bob, 'editor');
  await bobs.home.save(newPet('tom'));
  await bobs.sync();
  await backend.restore(backup);

  expect(await bobs.sync()).toBe('A space is not syncing');
  expect(bobs.home.names()).toEqual(['maddy', 'rex', 'tom']);
  await admit(bob, 'editor');
  expect(await bobs.sync()).toBe('Synced');
  expect(await onServer()).toContain('tom');
});

test('a space that is newer than the backup can be made again, or forgotten', async () => {
  const { backend, ada, bob, space, spaces, admit, bobs, onServer } = await household();
  const adas = await browserOf(backend, ada);
  await adas.home.save(newPet('nona'));
  await adas.sync();
  await backend.query(async (db) => {
    await db.deleteFrom('spaces').where('id', '=', space).execute();
    await db.updateTable('users').set({ roster: '' }).execute();
  });
  for (const one of [adas, bobs]) expect(await one.sync()).toBe('A space is not syncing');

  await spaces(ada).create({ space, name: 'Home' });
  expect(await adas.sync()).toBe('2 records to put back');
  expect(await onServer()).toEqual(['nona']);
  await forgetSpace(bobs.store, space);
  await bobs.roster.read();
  expect([await bobs.sync(), bobs.home.names()]).toEqual(['Synced', []]);
  await admit(bob, 'viewer');
  expect([await bobs.sync(), bobs.home.names()]).toEqual(['Synced', ['nona']]);
});
