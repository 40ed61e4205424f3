import { expect, test } from 'vitest';
import { publicReader } from '$lib/model/public';
import { listPublished } from '$lib/server/published/catalogue';
import { outlineOf } from '$lib/ui/sharing/outline';
import { PASSWORD } from '../../support/backend';
import { group } from '../../support/group';
import * as ops from '../../support/operations';
import { schema } from '../../support/school';
import { mutation } from '../../support/wire';
import { failureOf } from '../server/setting';

const { create, id, newEntry, publish, trash, unpublish, update } = ops;

const ROAD_TRIP = [
  create('artist', 'adele', { name: 'Adele' }),
  create('genre', 'genre', { name: 'Secret genre' }),
  create('song', 'hello', {
    name: 'Hello',
    artist: id('adele'),
    genres: [id('genre')],
    duration: 295,
    location: '/home/secret/hello.mp3'
  }),
  create('song', 'first', { name: 'First' }),
  create('song', 'binned', { name: 'Secret song' }),
  create('playlist', 'trip', { name: 'Road trip', description: 'For the car' }),
  create('playlist', 'private', { name: 'Secret list' }),
  newEntry('e1', 'trip', 'hello', 'a1'),
  newEntry('e2', 'trip', 'first', 'a0'),
  newEntry('e3', 'trip', 'binned', 'a2'),
  newEntry('e4', 'private', 'hello'),
  trash('binned'),
  update('trip', 'description', 'Secret draft', 'For the car'),
  update('trip', 'description', 'For the car', 'unseen'),
  publish('trip')
];

/** Bob has published a playlist, from his own space or from Ada's. */
async function published(isShared = false, settings = {}) {
  const all = await group('editor', settings);
  const { backend, bob } = all;
  const wire = all.wireOf(bob, isShared ? all.space : bob.account.space);
  const verdict = await wire.send(...ROAD_TRIP);
  const address = {
    username: 'BOB',
    path: 'playlists',
    slug: `road-trip${isShared ? '-trip' : ''}`
  };
  const read = (change = {}) => backend.as().published.record({ ...address, ...change });
  const list = (filter = {}, page = 1) => listPublished(backend.services, filter, page);
  const isUp = async () => {
    const isListed = (await list()).items.length > 0;
    expect(!(await failureOf(read()))).toBe(isListed);
    return isListed;
  };
  return { ...all, wire, verdict, read, list, isUp };
}

test('only public fields leave the server, under ids that mean nothing', async () => {
  const { bob, read, list } = await published();
  const page = await read();
  const sent = JSON.stringify([page, await list()]);
  expect(sent).not.toMatch(new RegExp(`secret|---|@|${bob.account.id}|${bob.account.space}`, 'i'));
  expect(outlineOf(publicReader(schema, page.records))).toMatchObject({
    title: 'Road trip',
    teaser: 'For the car',
    lists: [
      {
        heading: 'Songs',
        items: [
          { title: 'First', detail: '' },
          { title: 'Hello', detail: 'Adele · 4:55' }
        ]
      }
    ]
  });
});

test('a private record answers exactly like one that does not exist', async () => {
  const { read } = await published();
  const missing = await failureOf(read({ slug: 'never' }));
  expect(missing.message).toBe('Nothing is published at this address.');
  for (const address of [
    { slug: 'secret-list' },
    { slug: id('private') },
    { path: 'songs', slug: 'hello' },
    { path: 'nothing' },
    { username: 'ada' },
    { username: 'nobody\0' }
  ]) {
    expect(await failureOf(read(address))).toEqual(missing);
  }
});

test('a page follows edits, and keeps its address through a rename', async () => {
  const { wire, read } = await published();
  await wire.send(update('trip', 'name', 'Journey', 'Road trip'));
  expect((await read()).records[0].fields.name).toBe('Journey');
});

test.each([
  ['unpublishing', [unpublish('trip')]],
  ['deleting', [trash('trip')]],
  ['deleting and restoring', [trash('trip'), ops.restore('trip')]],
  ['merging it away', [ops.merge('trip', 'private')]]
])('%s takes the page down, and a resent publish does not put it back', async (_, change) => {
  const { wire, verdict, isUp } = await published();
  expect(await isUp()).toBe(true);
  await wire.send(...change);
  await wire.push([{ ...mutation(publish('trip')), at: verdict.at, resent: true }]);
  expect(await isUp()).toBe(false);
});

test('a full account can still take a page down', async () => {
  const { wire, isUp } = await published(false, { accountBytes: 1_000 });
  await wire.send(unpublish('trip'));
  expect(await isUp()).toBe(false);
});

test('a page in a shared space is up only while its author may write there', async () => {
  const { backend, ada, bob, wireOf, setRole, remove, admit, isUp } = await published(true);
  expect(await isUp()).toBe(true);
  await setRole(bob, 'viewer');
  expect(await isUp()).toBe(false);
  await remove(bob);
  expect(await isUp()).toBe(false);
  await admit(bob, 'contributor');
  expect(await isUp()).toBe(true);
  await backend.as(bob).account.delete({ password: PASSWORD });
  expect(await isUp()).toBe(false);
  expect((await wireOf(ada).send(update('trip', 'name', 'Ours'))).status).toBe('accepted');
});

test('with publishing off, nothing can be published and earlier pages are down', async () => {
  const { backend, wire, isUp } = await published();
  Object.assign(backend.services, { publishing: false });
  expect(await isUp()).toBe(false);
  expect((await wire.send(publish('private'))).refusal.message).toContain('turned off');
  expect((await wire.send(unpublish('trip'))).status).toBe('accepted');
});

test('a kind that is not declared publishable cannot be published', async () => {
  const { wire } = await published();
  expect((await wire.send(publish('hello'))).refusal.message).toBe('A song cannot be published.');
});

test('lists come in pages, by account and by tag, and tags are counted as they change', async () => {
  const { backend, ada, wireOf, list } = await published();
  const wire = wireOf(ada, ada.account.space);
  const leaflet = (name: string, topics: string[]) =>
    create('leaflet', name, { name: 'Secret name', words: name, topics });
  await wire.push([
    mutation(leaflet('unseen', ['secret', 'bread'])),
    ...ops.times(22, (n) =>
      mutation(leaflet(`l${n}`, n % 2 ? ['bread'] : ['bread', 'jam']), publish(`l${n}`))
    )
  ]);
  await wire.send(
    unpublish('l0'),
    ops.remove('l2', 'topics', 'jam'),
    ops.add('l1', 'topics', 'tea')
  );

  const [first, second] = [await list(), await list({}, 2)];
  expect([first.items.length, first.hasMore, second.items.length, second.hasMore]).toEqual([
    20,
    true,
    2,
    false
  ]);
  expect(first.items[0].record.fields.words).toBe('l21');
  expect(JSON.stringify(first)).not.toMatch(/secret/i);
  expect((await list({ username: 'bob' })).items).toMatchObject([
    { address: '/u/bob/playlists/road-trip' }
  ]);
  const having = (field, value) => list({ kind: 'leaflet', having: { field, value } });
  expect((await having('topics', 'jam')).items).toHaveLength(9);
  expect((await having('name', 'Secret name')).items).toEqual([]);

  const popular = (field) => backend.as().published.popular({ kind: 'leaflet', field });
  expect(await popular('topics')).toEqual([
    { value: 'bread', count: 21 },
    { value: 'jam', count: 9 },
    { value: 'tea', count: 1 }
  ]);
  expect(await popular('name')).toEqual([]);
});

test('whatever a public page shows can be saved as a copy', () => {
  for (const kind of schema.kinds.filter((one) => one.public)) {
    const [host] = schema.get(kind.name).parents;
    const lacking = Object.entries(kind.fields).filter(
      ([name, { required, type }]) =>
        required && type !== 'position' && name !== host?.name && !kind.public.includes(name)
    );
    // The leaflet's name is private on purpose.
    expect(
      lacking.map(([name]) => name),
      kind.name
    ).toEqual(kind.name === 'leaflet' ? ['name'] : []);
  }
});
