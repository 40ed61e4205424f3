// After the server is restored from a backup, old mutations arrive after newer ones.
import { expect, test } from 'vitest';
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
import { Space } from './space';

test('a resent value gives way to a newer one, and is kept for review', () => {
  const space = new Space(newPet('rex'), update('rex', 'colour', 'Newer'));
  space.resend(15, update('rex', 'colour', 'Older'), update('rex', 'breed', 'Pug'));
  expect(space.get('rex').fields).toEqual({ name: 'rex', colour: 'Newer', breed: 'Pug' });
  expect(space.get('rex').reviews).toEqual([{ field: 'colour', value: 'Older' }]);
});

test('resent ticks give way to newer ones, member by member', () => {
  const space = new Space(newPet('rex', { microchips: ['1', '2'] }));
  space.apply(remove('rex', 'microchips', '1'), add('rex', 'microchips', '3'));
  space.resend(15, add('rex', 'microchips', '1', '4'), remove('rex', 'microchips', '2', '3'));
  expect(space.get('rex').fields.microchips).toEqual(['3', '4']);
});

test('a resent delete gives way to a newer restore, and the other way round', () => {
  const space = new Space(newPet('rex'), newPet('tom'), trash('rex'), restore('rex'), trash('tom'));
  expect(space.resend(25, trash('rex'), restore('tom'))).toBeUndefined();
  expect(space.visible('pet')).toEqual(['rex']);
});

test('a resent delete does not take along an artist that someone has typed again since', () => {
  const space = new Space(...['old', 'new'].map((id) => create('artist', id, { name: 'Adele' })));
  expect(space.resend(15, trash('old'))).toBeUndefined();
  expect(space.visible('artist')).toEqual(['old']);
});

test('nothing that is resent undoes a purge, and the rest of its mutation lands', () => {
  const list = create('playlist', 'list', { name: 'Secret' });
  const space = new Space(list, trash('list'), purge('list'));
  const song = create('song', 'song', { name: 'Hello' });
  const edits = [update('list', 'name', 'Secret 2'), newEntry('entry', 'list', 'song')];
  expect(space.resend(5, list, song, ...edits, restore('list'))).toBeUndefined();
  expect(JSON.stringify(space.records)).not.toContain('Secret');
  expect(['playlist', 'entry', 'song'].flatMap((kind) => space.visible(kind))).toEqual(['song']);
});

test('a resent purge holds when it arrives before the create, or before the delete', () => {
  const space = new Space(newPet('tom'));
  space.resend(50, purge('rex'), purge('tom'));
  space.resend(20, newPet('rex'));
  expect([space.get('rex').state, space.get('tom').state]).toEqual(['purged', 'purged']);
});

test('a resent purge is refused if the record has been edited since', () => {
  const space = new Space(newPet('rex'), update('rex', 'colour', 'Newer'));
  expect(space.resend(15, purge('rex'))).toMatchObject({ code: 'state', id: id('rex') });
});

test('a resent value gives way to a copy that was put back since, and a held one does not', () => {
  const space = new Space(newPet('rex', { colour: 'Copy', breed: 'Copy' }));
  space.resend(5, update('rex', 'colour', 'Resent'));
  space.attempt([update('rex', 'breed', 'Held', 'Copy')], { at: 5, late: true });
  expect(space.get('rex').fields).toMatchObject({ colour: 'Copy', breed: 'Held' });
});
