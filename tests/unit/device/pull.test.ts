import { expect, test } from 'vitest';
import { id, newPet, times } from '../../support/operations';
import { twoDevices } from './tab';

test.each([
  ['cut short', (data) => data.slice(0, -3)],
  ['broken inside', (data) => data.replace(':', '')],
  ['no record', () => 'null'],
  ['empty', () => ''],
  ['blank', () => ' '],
  ['an empty object', () => '{}'],
  ['without its fields', (data) => data.replace('"fields"', '"fie1ds"')]
])('a row that is %s on the server is not stored, and arrives once mended', async (_, damage) => {
  const { backend, phone, laptop } = await twoDevices([newPet('rex')], { log() {} });
  await phone.save(newPet('tom'));
  await phone.sync();
  const store = (data) =>
    backend.query((db) =>
      db.updateTable('records').set({ data }).where('id', '=', id('tom')).execute()
    );
  const whole = JSON.stringify({ ...phone.get('tom'), id: undefined });

  await store(damage(whole));
  await expect(laptop.sync()).rejects.toThrow('damaged record');
  await laptop.save(newPet('bo'));
  await expect(laptop.sync()).rejects.toThrow('damaged record');
  const reloaded = await laptop.sibling();
  expect(reloaded.names()).toEqual(['bo', 'rex']);

  await store(whole);
  await reloaded.sync();
  expect(reloaded.names()).toEqual(['bo', 'rex', 'tom']);
});

test('an empty row is noticed also where the server passes it on', async () => {
  const { phone, laptop } = await twoDevices();
  await phone.save(newPet('tom'));
  await phone.sync();
  const pull = async (request) => ({ ...(await laptop.transport.pull(request)), chunks: ['[]'] });
  await expect(laptop.sync({ pull })).rejects.toThrow('damaged record');
});

test('a server that knows nothing of chunks is pulled from all the same', async () => {
  const names = times(5, (n) => `p${n}`);
  const pets = names.map((name) => newPet(name));
  const { newDevice } = await twoDevices(pets, { pageRecords: 2 });
  const tablet = await newDevice();
  const pull = (request) => tablet.transport.pull({ ...request, perChunk: undefined });
  await tablet.sync({ pull });
  expect([tablet.names(), (await tablet.sibling()).names()]).toEqual([names, names]);
});
