import { expect, test } from 'vitest';
import { ifLoaded, NotLoaded } from '$lib/device/startup-cache';
import { moveOutbox } from '$lib/device/store/outbox';
import { eraseFromLocalOutbox } from '$lib/device/sync/erase';
import { everyOf } from '$lib/model/source';
import { Listing } from '$lib/ui/list/listing';
import { largeKindsIn, makeStartupCache } from '$lib/ui/list/make-startup-cache';
import {
  create,
  id,
  merge,
  newEntry,
  newPet,
  purge,
  times,
  trash,
  update
} from '../../support/operations';
import { overWire } from '../../support/backend';
import { schema } from '../../support/school';
import { Tab, twoDevices } from './tab';

const SONGS = 4_100;
const { kind: song } = schema.get('song');

const LIBRARY = [
  create('artist', 'adele', { name: 'Adele' }),
  create('playlist', 'mix', { name: 'Mix' }),
  ...times(SONGS, (n) => create('song', `s${n}`, { name: `Song ${n}`, artist: id('adele') })),
  ...[newEntry('e1', 'mix', 's3000'), newEntry('e2', 'mix', 's3001'), trash('s3001')],
  ...[trash('s1'), merge('s2', 's3'), create('owner', 'sophie', { name: 'Sophie' })],
  ...[newPet('rex', { owner: id('sophie') }), newPet('secret')]
];

/** Makes a cache, and returns what stores it. */
function prepared({ replica }: Tab) {
  const { view, reader } = replica;
  const write = replica.cacheWriter('1');
  const steps = makeStartupCache(
    view,
    reader.schema,
    largeKindsIn(view, reader.schema),
    (kind) => new Listing(reader, kind)
  );
  for (;;) {
    const { done, value } = steps.next();
    if (done) return () => write(value);
  }
}

const reopened = (tab: Tab, version = '1', firstPage = Promise.resolve()) =>
  tab.sibling({ startup: { version, firstPage } });

async function cached() {
  const devices = await twoDevices(LIBRARY);
  await devices.phone.save(update('s0', 'name', 'A first song', 'Song 0'), newPet('waiting'));
  await prepared(devices.phone)();
  return devices;
}

test('whatever it answers early, it answers as it would with all the records', async () => {
  const { phone } = await cached();
  const { view } = (await reopened(phone)).replica;
  const whole = phone.replica.view;
  const ordered = (records) => overWire(records.toSorted((a, b) => (a.id < b.id ? -1 : 1)));
  const fates = { answered: 0, refused: 0 };
  const compare = (ask) => {
    const early = ifLoaded(() => ask(view));
    fates[early ? 'answered' : 'refused']++;
    if (early) expect(early).toEqual(ask(whole));
  };

  for (const { name } of schema.storedKinds) {
    const records = whole.find(everyOf(name), '');
    for (const { id } of records)
      compare((source) => overWire([source.get(id), source.isPending(id)]));
    for (const index of [everyOf(name), ...schema.get(name).indexes]) {
      for (const value of new Set(['nothing', ...records.flatMap(index.values)])) {
        compare((source) => ordered(source.find(index, value)));
      }
    }
  }
  expect(fates.answered).toBeGreaterThan(100);
  expect(fates.refused).toBeGreaterThan(SONGS);
  expect(view.kinds()).toEqual(whole.kinds());
});

test('it has the small kinds, and the count and first rows of a large one', async () => {
  const { phone } = await cached();
  const early = await reopened(phone);
  const { reader, view } = early.replica;
  expect([early.names(), early.all('entry').length]).toEqual([['rex', 'secret', 'waiting'], 1]);
  expect(reader.at(schema.get('pet').kind, 'no-such-pet')).toBeUndefined();
  expect(() => reader.at(song, 'song-4000')).toThrow(NotLoaded);

  const listing = new Listing(reader, song, () => view.cache.summaries.song);
  const whole = new Listing(phone.replica.reader, song);
  expect(listing.size).toBe(SONGS - 3);
  expect(overWire(listing.firstScreen)).toEqual(overWire(whole.records.slice(0, 40)));
  expect(overWire(listing.latest)).toEqual(overWire(whole.latest));
  expect(() => listing.records).toThrow(NotLoaded);
});

test('a save waits for the first page and for all the records, and is judged by them', async () => {
  const { phone } = await cached();
  let onDrawn;
  const early = await reopened(phone, '1', new Promise((resolve) => (onDrawn = resolve)));
  const saving = early.save(create('song', 'twin', { name: 'Song 4000' }));
  expect(await early.replica.store.outbox.count()).toBe(1);
  onDrawn();
  await saving;
  expect(early.get('twin').slug).toMatch(/^song-4000-/);
  await early.sync();
  expect([early.replica.isLoaded, early.status]).toEqual([true, 'Synced']);
});

test('it is not used after any change to the store, or by another version', async () => {
  const { phone, laptop } = await cached();
  const opensEarly = async (version?: string) =>
    !(await reopened(phone, version, new Promise(() => {}))).replica.isLoaded;
  expect([await opensEarly(), await opensEarly('2')]).toEqual([true, false]);
  const changes = [
    () => phone.save(newPet('tom')),
    () => phone.sync(),
    () =>
      laptop
        .save(newPet('bo'))
        .then(() => laptop.sync())
        .then(() => phone.sync())
  ];
  for (const change of changes) {
    await change();
    expect(await opensEarly()).toBe(false);
    await prepared(phone)();
    expect(await opensEarly()).toBe(true);
  }
  expect(phone.replica.cacheWriter('1')).toBeUndefined();
});

test('one that is out of date is erased at the next start', async () => {
  const { phone } = await cached();
  await reopened(phone, '2');
  await expect.poll(() => phone.replica.store.chunks.get([phone.replica.space, 0])).toBeUndefined();
});

test('a purge erases it, and one that was made before the purge is not stored after it', async () => {
  const { phone, laptop } = await cached();
  await phone.sync();
  const store = prepared(phone);
  await laptop.save(trash('secret'), purge('secret'));
  await laptop.sync();
  await phone.sync();
  await store();
  expect(await phone.disk()).not.toMatch(/name\W+secret/);
});

test('without an account it is used too, and goes with a purge and on signing up', async () => {
  const local = await Tab.withoutAccount();
  await local.save(...LIBRARY);
  await prepared(local)();
  const early = await reopened(local);
  expect([early.replica.isLoaded, early.names()]).toEqual([false, ['rex', 'secret']]);

  await local.save(trash('secret'), purge('secret'));
  await eraseFromLocalOutbox(local.replica);
  expect(await local.disk()).not.toContain('secret');

  await prepared(local)();
  const { replica } = (await twoDevices()).phone;
  await moveOutbox(local.replica.store, replica.store, replica.space);
  expect(await local.disk()).not.toContain('Sophie');
});
