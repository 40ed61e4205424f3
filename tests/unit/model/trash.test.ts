import { describe, expect, test } from 'vitest';
import {
  create,
  id,
  newEntry,
  newPet,
  purge,
  restore,
  trash,
  update
} from '../../support/operations';
import { Space } from './space';

const library = () =>
  new Space(
    create('artist', 'adele', { name: 'Adele' }),
    ...['pop', 'soul'].map((name) => create('genre', name, { name })),
    create('song', 'song', { name: 'Hello', artist: id('adele'), genres: [id('pop'), id('soul')] }),
    create('playlist', 'list', { name: 'Secret' }),
    newEntry('entry', 'list', 'song')
  );

describe('delete', () => {
  test('marks one record, and references to it read as empty until it is restored', () => {
    const space = library().apply(trash('adele'), trash('pop'));
    const links = () =>
      ['artist', 'genres'].map((field) => space.reader.linked(space.get('song'), field).length);
    expect(space.get('song')).toEqual(library().get('song'));
    expect(links()).toEqual([0, 1]);
    space.apply(restore('adele'), restore('pop'));
    expect(links()).toEqual([1, 2]);
  });

  test.each(['list', 'song'])('of the %s hides its entries, until it is restored', (parent) => {
    const space = library().apply(trash(parent));
    expect(space.visible('entry')).toEqual([]);
    expect(space.apply(restore(parent)).visible('entry')).toEqual(['entry']);
  });

  test('is undone exactly: a part that was deleted by itself stays deleted', () => {
    const space = library().apply(trash('entry'), trash('list'), restore('list'));
    expect(space.visible('entry')).toEqual([]);
  });

  test('is not undone by an edit, and the edit is there after a restore', () => {
    const space = library().apply(trash('song'), update('song', 'album', '25'));
    expect(space.visible('song')).toEqual([]);
    expect(space.apply(restore('song')).get('song').fields.album).toBe('25');
  });
});

describe('purge', () => {
  test('erases the record, its parts, its slugs and its values kept for review', () => {
    const space = library().apply(update('list', 'name', 'Other secret', 'Unseen'));
    expect(space.get('list').reviews).toHaveLength(1);
    space.apply(trash('list'), purge('list'));
    expect(JSON.stringify(space.records)).not.toMatch(/secret/i);
    expect(space.get('entry')).toMatchObject({ state: 'purged' });
    expect(space.visible('song')).toEqual(['song']);
  });

  test('takes the record out of references and sets', () => {
    const space = library().apply(trash('adele'), purge('adele'), trash('pop'), purge('pop'));
    expect(space.get('song').fields).toEqual({ name: 'Hello', genres: [id('soul')] });
  });

  test('is refused if another device has restored the record', () => {
    const space = library().apply(trash('song'), restore('song'));
    expect(space.attempt([purge('song')]).code).toBe('state');
  });

  test.each([
    ['a new part', newEntry('late', 'list', 'song')],
    ['an edit', update('list', 'name', 'Late')],
    ['a restore', restore('list')],
    ['its create', create('playlist', 'list', { name: 'Secret' })]
  ])('refuses %s that comes after it, so that its author sees it', (_, op) => {
    const space = library().apply(trash('list'), purge('list'));
    expect(space.attempt([op]).code).toBe('purged');
  });

  test('lets a late pet live without its owner, and may be done twice', () => {
    const gone = [trash('ann'), purge('ann')];
    const space = new Space(create('owner', 'ann', { name: 'Ann' }), ...gone, ...gone);
    expect(space.apply(newPet('rex', { owner: id('ann') })).get('rex').fields).toEqual({
      name: 'rex'
    });
  });
});
