import { describe, expect, test } from 'vitest';
import { collection as pets } from '$lib/collections/pets/kinds';
import { inOrder } from '$lib/model/order';
import { move } from '$lib/model/positions';
import { Schema } from '$lib/model/schema';
import {
  add,
  create,
  id,
  newEntry,
  newPet,
  purge,
  remove,
  restore,
  trash,
  update
} from '../../support/operations';
import { syncAll, twoDevices } from './tab';

const YEAR_MS = 365 * 86_400_000;
const named = (kind: string, name: string, fields = {}) => create(kind, name, { name, ...fields });

describe.each(['phone', 'laptop'])('two offline devices, with the %s back first', (first) => {
  async function apart(...ops) {
    const { phone, laptop } = await twoDevices(ops);
    const tabs = first === 'phone' ? [phone, laptop] : [laptop, phone];
    const meet = async () => {
      await syncAll(...tabs);
      const [one, other] = tabs.map(({ replica }) => new Set(replica.view.confirmed.all()));
      expect(one).toEqual(other);
      expect([phone.status, laptop.status]).toEqual(['Synced', 'Synced']);
    };
    return { phone, laptop, meet };
  }

  test('keep changes to different fields, and ticks of different genres', async () => {
    const { phone, laptop, meet } = await apart(
      ...['pop', 'soul', 'rock'].map((name) => named('genre', name)),
      named('song', 'song', { genres: [id('rock')] })
    );
    await phone.save(update('song', 'album', '25'), add('song', 'genres', id('pop')));
    await laptop.save(update('song', 'year', 2015), add('song', 'genres', id('soul')));
    await laptop.save(remove('song', 'genres', id('rock')));
    await meet();
    const { fields, reviews } = phone.get('song');
    expect([fields.album, fields.year, reviews]).toEqual(['25', 2015, undefined]);
    expect(fields.genres.toSorted()).toEqual([id('pop'), id('soul')]);
  });

  test('that change one field keep the later arrival, and the other can be put back', async () => {
    const { phone, laptop, meet } = await apart(newPet('rex'));
    await phone.save(update('rex', 'colour', 'phone'));
    await laptop.save(update('rex', 'colour', 'laptop'));
    await meet();
    const { fields, reviews } = phone.get('rex');
    expect([fields.colour, reviews]).toEqual([
      first === 'phone' ? 'laptop' : 'phone',
      [{ field: 'colour', value: first }]
    ]);
    await phone.save(update('rex', 'colour', first, fields.colour));
    await meet();
    expect([laptop.get('rex').fields.colour, laptop.get('rex').reviews]).toEqual([
      first,
      undefined
    ]);
  });

  test('that create "Adele" and "adele " and go on editing end with one artist', async () => {
    const { phone, laptop, meet } = await apart();
    for (const [tab, artist, name] of [
      [phone, 'one', 'Adele'],
      [laptop, 'two', 'adele ']
    ]) {
      await tab.save(create('artist', artist, { name }), named('song', `${artist}-a`));
      await tab.save(update(`${artist}-a`, 'artist', id(artist)));
      await tab.save(named('song', `${artist}-b`, { artist: id(artist) }));
    }
    await meet();
    await laptop.save(named('song', 'from-form', { artist: id('two') }));
    await phone.save(update('one', 'name', 'Adele Adkins', phone.names('artist')[0]));
    await meet();
    const [artist, ...others] = laptop.all('artist');
    expect([artist.fields.name, others]).toEqual(['Adele Adkins', []]);
    expect(laptop.all('song').map(({ fields }) => fields.artist)).toEqual(Array(5).fill(artist.id));
  });

  test('keep a pet that one gave to an owner whom the other deleted', async () => {
    const { phone, laptop, meet } = await apart(named('owner', 'ann'));
    await phone.save(trash('ann'));
    await laptop.save(newPet('rex', { owner: id('ann') }));
    await meet();
    expect(phone.names()).toEqual(['rex']);
    expect(phone.replica.reader.linked(phone.get('rex'), 'owner')).toEqual([]);
  });

  test('keep an entry that one added to a playlist that the other deleted', async () => {
    const { phone, laptop, meet } = await apart(named('playlist', 'list'), named('song', 'song'));
    await phone.save(trash('list'));
    await laptop.save(newEntry('entry', 'list', 'song'));
    await meet();
    expect(laptop.all('entry')).toEqual([]);
    await phone.save(restore('list'));
    expect(phone.all('entry')).toHaveLength(1);
  });

  test('that reorder and insert at one place end with one order, and every entry once', async () => {
    const entry = (name: string, position: string) => newEntry(name, 'list', 'song', position);
    const { phone, laptop, meet } = await apart(
      named('playlist', 'list'),
      named('song', 'song'),
      ...['a', 'b', 'c', 'd'].map((name, index) => entry(name, `a${index}`))
    );
    const list = (tab) => inOrder(tab.all('entry'));
    const letters = (tab) => list(tab).reduce((text, { id }) => text + id[0], '');
    await phone.save(entry('x', 'a0V'));
    await phone.save(...move(list(phone), 4, 0));
    await laptop.save(entry('y', 'a0V'));
    await laptop.save(...move(list(laptop), 3, 0));
    await meet();
    expect([letters(phone), letters(laptop)]).toEqual(['cdaxyb', 'cdaxyb']);
    await phone.save(...move(list(phone), 5, 4));
    await meet();
    expect(letters(laptop)).toBe('cdaxby');
  });
});

test('with clocks a year apart, an edit made after seeing another replaces it', async () => {
  const { newDevice } = await twoDevices();
  const ahead = await newDevice({ now: () => Date.now() + YEAR_MS });
  const behind = await newDevice({ now: () => Date.now() - YEAR_MS });
  await ahead.save(newPet('rex'), update('rex', 'colour', 'Red'));
  await syncAll(ahead, behind);
  await behind.save(update('rex', 'colour', 'Tan', 'Red'));
  expect(behind.get('rex').fields.colour).toBe('Tan');
  await syncAll(behind, ahead);
  expect(ahead.all('pet')).toEqual(behind.all('pet'));
  expect([ahead.get('rex').fields.colour, ahead.get('rex').reviews]).toEqual(['Tan', undefined]);
});

test('both copies of a cloned profile land their edits, and the shared one once', async () => {
  const { phone, laptop } = await twoDevices([newPet('rex')]);
  await phone.save(update('rex', 'colour', 'Red'));
  const copy = await phone.clone();
  await phone.save(newPet('tom'), update('rex', 'colour', 'Tan', 'Red'));
  await copy.save(newPet('kit'));
  await syncAll(phone, copy, laptop);
  for (const tab of [phone, copy, laptop]) {
    expect([tab.names(), tab.get('rex').fields.colour]).toEqual([['kit', 'rex', 'tom'], 'Tan']);
  }
});

test('a late entry of a purged playlist stays in front of its author', async () => {
  const { phone, laptop } = await twoDevices([named('playlist', 'list'), named('song', 'song')]);
  await phone.save(trash('list'), purge('list'));
  await laptop.save(newEntry('entry', 'list', 'song'));
  await syncAll(phone, laptop);
  expect(laptop.replica.snapshot.stopped).toMatchObject([{ refusal: { code: 'purged' } }]);
});

test('an older version keeps the kinds and fields that it does not know', async () => {
  const rex = newPet('rex', { breed: 'Pug' });
  const { phone, newDevice } = await twoDevices([rex, newPet('tom'), named('student', 'kim')]);
  const kinds = pets.kinds.map((kind) => ({
    ...kind,
    fields: Object.fromEntries(Object.entries(kind.fields).filter(([name]) => name !== 'breed'))
  }));
  const older = await newDevice({ schema: new Schema([{ ...pets, kinds }]) });
  await older.sync();
  await older.save(update('rex', 'colour', 'Red'), trash('tom'), purge('tom'));
  await syncAll(older, phone);
  const reloaded = await older.sibling();
  expect(reloaded.get('rex').fields).toEqual({ name: 'rex', breed: 'Pug', colour: 'Red' });
  expect(reloaded.get('kim')).toEqual(phone.get('kim'));
});
