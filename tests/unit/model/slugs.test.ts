import { expect, test } from 'vitest';
import { artist, song } from '$lib/collections/music/kinds';
import { limits } from '$lib/model/limits';
import { slugify } from '$lib/model/rules/slugs';
import { create, id, merge, restore, times, trash, update } from '../../support/operations';
import { Space } from './space';

const newSong = (id: string, name: string) => create('song', id, { name });

test.each([
  ['Rolling in the Deep', 'rolling-in-the-deep'],
  ['Don’t Stop (Remix)!', 'dont-stop-remix'],
  ['Beyoncé & Mø', 'beyonce-mo'],
  ['../AC/DC?x=1#y', 'ac-dc-x-1-y'],
  ['東京 事変', '東京-事変'],
  ['हिन्दी', 'हिन्दी'],
  ['???', ''],
  [`${'a'.repeat(59)} b`, 'a'.repeat(59)],
  ['𠀀'.repeat(61), '𠀀'.repeat(60)]
])('the slug of %j is %j', (name, slug) => expect(slugify(name)).toBe(slug));

test.each([
  ['a clash', 'HELLO!', 'hello-12345'],
  ['an empty slug', '???', '12345'],
  ['a reserved word', 'New', 'new-12345']
])('%s gets a suffix from the id', (_, name, slug) => {
  const space = new Space(newSong('first', 'Hello'), newSong('song-12345', name));
  expect([space.get('first').slug, space.get('song-12345').slug]).toEqual(['hello', slug]);
});

test('slugs stay unique when the suffixes clash too', () => {
  const space = new Space(...['one', 'two', 'six'].map((one) => newSong(`${one}-12345`, 'Hello')));
  expect(new Set(space.records.map(({ slug }) => slug)).size).toBe(3);
});

test('two kinds may share a slug', () => {
  const space = new Space(newSong('song', 'Queen'), create('artist', 'band', { name: 'Queen' }));
  expect(space.reader.at(song, 'queen').id).toBe(id('song'));
  expect(space.reader.at(artist, 'queen').id).toBe(id('band'));
  expect(space.reader.at(artist, id('song'))).toBeUndefined();
});

test('an old slug keeps resolving after a rename, and no other record takes it', () => {
  const space = new Space(newSong('first', 'Helo'), update('first', 'name', 'Hello', 'Helo'));
  space.apply(newSong('song-12345', 'Helo'));
  expect(space.get('first').slug).toBe('hello');
  expect(space.reader.at(song, 'helo').id).toBe(id('first'));
  expect(space.get('song-12345').slug).toBe('helo-12345');
});

test('renaming back takes the first slug again', () => {
  const renames = [update('song', 'name', 'B', 'A'), update('song', 'name', 'A', 'B')];
  const space = new Space(newSong('song', 'A'), ...renames);
  expect(space.get('song')).toMatchObject({ slug: 'a', oldSlugs: ['b'] });
});

test('the slug and the id of a merged record lead to the survivor', () => {
  const space = new Space(newSong('loser', 'Helo'), newSong('kept', 'Hello'));
  space.apply(merge('loser', 'kept'));
  for (const address of ['helo', id('loser')]) {
    expect(space.reader.at(song, address).id).toBe(id('kept'));
  }
});

test('a record whose slug was taken while it was in the trash comes back with another', () => {
  const space = new Space(newSong('song-12345', 'Hello'), trash('song-12345'));
  expect(space.reader.at(song, 'hello').state).toBe('deleted');
  space.apply(newSong('newer', 'Hello'), restore('song-12345'));
  expect(space.reader.at(song, 'hello').id).toBe(id('newer'));
  expect(space.get('song-12345').slug).toBe('hello-12345');
});

test('only the latest old slugs are kept', () => {
  const renames = times(120, (n) => update('song', 'name', `v${n + 1}`, `v${n}`));
  const { oldSlugs } = new Space(newSong('song', 'v0'), ...renames).get('song');
  expect([oldSlugs.length, oldSlugs.at(-1)]).toEqual([limits.oldSlugsPerRecord, 'v119']);
});
