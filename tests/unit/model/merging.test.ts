import { describe, expect, test } from 'vitest';
import { artist } from '$lib/collections/music/kinds';
import {
  add,
  create,
  id,
  merge,
  newPet,
  purge,
  remove,
  restore,
  trash,
  update
} from '../../support/operations';
import { Space } from './space';

const newArtist = (id: string, name: string) => create('artist', id, { name });

const newGrade = (name: string, student: string, score: number) =>
  create('grade', name, { student: id(student), subject: 'Maths', score });

describe('a create that hits a taken key', () => {
  const twins = () => new Space(newArtist('first', 'Adele'), newArtist('second', 'adele '));

  test('leaves one record, in its first spelling, that both ids lead to', () => {
    const space = twins();
    expect(space.visible('artist')).toEqual(['first']);
    expect(space.reader.get(artist, id('second')).fields).toEqual({ name: 'Adele' });
    expect(space.get('first').reviews).toBeUndefined();
  });

  test('lets later references, ticks, unticks and edits use the losing id', () => {
    const space = twins().apply(
      create('song', 'song', { name: 'Hello', artist: id('second') }),
      add('song', 'featured', id('second'), id('first')),
      update('second', 'name', 'Adele Adkins', 'Adele')
    );
    const links = { artist: id('first'), featured: [id('first')] };
    expect(space.get('song').fields).toMatchObject(links);
    expect(space.get('first').fields.name).toBe('Adele Adkins');
    space.apply(
      remove('song', 'featured', id('second')),
      update('song', 'artist', null, id('second'))
    );
    expect(space.get('song').fields).toEqual({ name: 'Hello' });
    expect(space.get('song').reviews).toBeUndefined();
  });

  test('does not let the losing id delete, restore or purge the survivor', () => {
    const space = twins().apply(trash('second'), purge('second'));
    expect(space.visible('artist')).toEqual(['first']);
    space.apply(trash('first'), restore('second'), purge('second'));
    expect(space.get('first').state).toBe('deleted');
  });

  test('applies its other fields as an update, so two grades for one cell go to review', () => {
    const space = new Space(
      create('student', 'kim', { name: 'Kim', clubs: ['Chess'] }),
      newGrade('first', 'kim', 70),
      create('student', 'kim2', { name: 'KIM', room: '4', clubs: ['Art'] }),
      newGrade('second', 'kim2', 80)
    );
    expect(space.get('kim').fields).toEqual({ name: 'Kim', room: '4', clubs: ['Chess', 'Art'] });
    expect(space.visible('grade')).toEqual(['first']);
    const reviews = [{ field: 'score', value: 70 }];
    expect(space.get('first')).toMatchObject({ fields: { score: 80 }, reviews });
  });
});

describe('a unique key', () => {
  test('does not span kinds, and kinds without one may repeat a name', () => {
    const space = new Space(newArtist('artist', 'Pop'), create('genre', 'genre', { name: 'Pop' }));
    space.apply(newPet('rex'), newPet('other', { name: 'rex' }));
    expect(space.records.filter(({ state }) => !state)).toHaveLength(4);
  });

  test('is free while its holder is in the trash, and restoring onto it merges', () => {
    const space = new Space(
      newArtist('old', 'Adele'),
      create('song', 'song', { name: 'Hello', artist: id('old') }),
      trash('old'),
      newArtist('new', 'ADELE')
    );
    expect(space.visible('artist')).toEqual(['new']);
    space.apply(restore('old'));
    expect(space.visible('artist')).toEqual(['new']);
    expect(space.get('song').fields.artist).toBe(id('new'));
  });

  test('refuses a rename onto it, and names the record to merge with', () => {
    const space = new Space(newArtist('adele', 'Adele'), newArtist('typo', 'Adel'));
    expect(space.attempt([update('typo', 'name', 'adele', 'Adel')])).toEqual({
      code: 'taken',
      message: 'Another artist already has this name.',
      id: id('typo'),
      field: 'name',
      other: id('adele')
    });
  });

  test('lets its holder change the spelling, and is freed by a rename', () => {
    const space = new Space(newArtist('one', 'abba'), update('one', 'name', 'ABBA', 'abba'));
    space.apply(update('one', 'name', 'Agnetha', 'ABBA'), newArtist('two', 'Abba'));
    expect(space.visible('artist')).toEqual(['one', 'two']);
  });
});

describe('a manual merge', () => {
  test('keeps the survivor’s values, fills its gaps, and keeps the rest for review', () => {
    const space = new Space(
      newPet('rex', { colour: 'Brown', microchips: ['1'] }),
      newPet('rexy', { colour: 'Tan', breed: 'Pug', microchips: ['2'] }),
      merge('rexy', 'rex')
    );
    const fields = { name: 'rex', colour: 'Brown', breed: 'Pug', microchips: ['1', '2'] };
    expect(space.get('rex').fields).toEqual(fields);
    expect(space.get('rex').reviews).toEqual([{ field: 'colour', value: 'Tan' }]);
    expect(space.get('rexy').fields).toEqual({});
  });

  test('moves what points to the loser, also from the trash, and doubles no member', () => {
    const space = new Space(
      newArtist('kept', 'Adele'),
      newArtist('typo', 'Adel'),
      create('song', 'song', {
        name: 'Hi',
        artist: id('typo'),
        featured: [id('typo'), id('kept')]
      }),
      trash('song'),
      merge('typo', 'kept')
    );
    expect(space.get('song').fields).toMatchObject({ artist: id('kept'), featured: [id('kept')] });
  });

  test('also merges the parts that then share a key', () => {
    const space = new Space(
      ...['kim', 'kym'].map((name) => create('student', name, { name })),
      newGrade('first', 'kim', 70),
      newGrade('second', 'kym', 80),
      merge('kym', 'kim')
    );
    expect(space.visible('grade')).toEqual(['first']);
    expect(space.get('first').reviews).toEqual([{ field: 'score', value: 80 }]);
  });

  test('made both ways round on two devices leaves one record and no circle', () => {
    const space = new Space(newPet('a'), newPet('b'), merge('a', 'b'), merge('b', 'a'));
    expect(space.visible('pet')).toEqual(['b']);
  });

  test('is refused across kinds, and into the trash', () => {
    const space = new Space(newPet('rex'), newPet('old'), trash('old'), newArtist('band', 'Band'));
    expect(space.attempt([merge('rex', 'band')]).code).toBe('invalid');
    expect(space.attempt([merge('rex', 'old')]).code).toBe('state');
  });
});
