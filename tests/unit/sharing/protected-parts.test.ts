// What only its author may change, reached through its parent. All of it goes through the server.
import { describe, expect, test } from 'vitest';
import { findOrCreate } from '$lib/ui/form/naming';
import { group } from '../../support/group';
import { create, id, merge, purge, restore, trash, update } from '../../support/operations';
import { schema } from '../../support/school';
import { Space } from '../model/space';

const whisper = (name, rumour) => create('whisper', name, { rumour, words: 'So.' });
const sale = (name) => create('sale', name, { fair: id('day'), stall: id('jams') });
const erase = (name) => [trash(name), purge(name)];

/** Bob has made the parents, and Cat has added to them. Ada is the admin. */
async function scene(role) {
  const all = await group(role);
  await all.admit(all.cat, 'contributor');
  const [adas, bobs, cats] = [all.ada, all.bob, all.cat].map((one) => all.wireOf(one));
  await bobs.send(
    ...['Acme', 'Other', 'Own'].map((name) => create('rumour', name.toLowerCase(), { name })),
    create('stall', 'jams', { code: 'A1', name: 'Jams' }),
    create('fair', 'day', { date: '2030-05-04' }),
    whisper('bobs', id('own'))
  );
  const hers = [
    whisper('cats', id('acme')),
    sale('sold'),
    create('complaint', 'note', { words: 'Hi' })
  ];
  expect((await cats.send(...hers)).status).toBe('accepted');
  return { ...all, adas, bobs, cats };
}

const RENAMES = {
  'renames a rumour': [update('acme', 'name', 'Ben', 'Acme')],
  'renames a stall': [update('jams', 'name', 'Pies', 'Jams')],
  'changes a stall’s code': [update('jams', 'code', 'B2', 'A1')],
  'changes a fair’s date': [update('day', 'date', '2030-05-05', '2030-05-04')],
  'deletes a stall': [trash('jams')],
  'purges a stall': erase('jams'),
  'deletes a fair': [trash('day')],
  'purges a fair': erase('day')
};
const REMOVALS = { 'deletes a rumour': [trash('acme')], 'purges a rumour': erase('acme') };

describe.each(['contributor', 'editor', 'admin'])('with others’ parts on it, no %s', (role) => {
  test.each(Object.entries({ ...RENAMES, ...(role !== 'admin' && REMOVALS) }))(
    '%s',
    async (_, ops) => {
      const { bobs, cat } = await scene(role);
      const { refusal } = await bobs.send(...ops);
      expect(refusal.code).toBe('forbidden');
      expect(refusal.message).toMatch(/has other members’ (whispers|sales), so it/);
      expect(JSON.stringify(refusal)).not.toMatch(new RegExp(`${cat.account.id}|${id('cats')}`));
    }
  );
});

test.each(['editor', 'admin'])('nor does an %s merge such a rumour into another', async (role) => {
  const { bobs } = await scene(role);
  expect((await bobs.send(merge('acme', 'other'))).refusal.code).toBe('forbidden');
});

test('a whisper in the trash still holds its rumour, until it is gone for good', async () => {
  const { bobs, cats } = await scene('editor');
  const rename = async () => (await bobs.send(update('acme', 'name', 'Ben', 'Acme'))).status;
  await cats.send(trash('cats'));
  expect(await rename()).toBe('refused');
  await cats.send(purge('cats'));
  expect(await rename()).toBe('accepted');
});

test.each([
  ['corrects the case of a name', [update('acme', 'name', 'ACME', 'Acme')]],
  ['notes the day’s weather', [update('day', 'weather', 'Fog.')]],
  ['merges an unused rumour into one with whispers', [merge('other', 'acme')]],
  [
    'renames and purges a rumour with only his whispers',
    [update('own', 'name', 'New'), ...erase('own')]
  ]
])('an editor still %s', async (_, ops) => {
  const { bobs } = await scene('editor');
  expect((await bobs.send(...ops)).status).toBe('accepted');
});

test.each(['note', 'cats'])('an admin removes %s, and can do nothing else to it', async (name) => {
  const { adas, bobs, cat } = await scene('editor');
  const status = async (wire, ...ops) => (await wire.send(...ops)).status;
  expect(await status(bobs, trash(name))).toBe('refused');
  expect(await status(adas, update(name, 'words', 'Other'))).toBe('refused');
  expect(await status(adas, trash(name))).toBe('accepted');
  expect(await status(adas, update(name, 'words', 'Other'))).toBe('refused');
  expect(await status(adas, restore(name))).toBe('refused');
  expect(await status(adas, purge(name))).toBe('accepted');
  const anonymous = (await adas.download()).filter(({ kind }) => kind !== 'sale');
  expect(JSON.stringify(anonymous)).not.toContain(cat.account.id);
});

test('a whisper written offline stays about its rumour, though that is renamed meanwhile', () => {
  const space = new Space(create('rumour', 'acme', { name: 'Acme' }));
  const rumour = findOrCreate(space.reader, schema.get('rumour').kind, 'Acme');
  space.apply(update('acme', 'name', 'Ben', 'Acme'));
  expect(space.attempt([...rumour.creation, whisper('late', rumour.id)])).toBeUndefined();
  expect(space.reader.linked(space.get('late'), 'rumour')[0].fields.name).toBe('Acme');
});
