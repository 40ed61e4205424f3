// What only its author may change, reached through its parent. All of it goes through the server.
import { describe, expect, test } from 'vitest';
import { findOrCreate } from '$lib/ui/form/naming';
import { group } from '../../support/group';
import { create, id, merge, purge, restore, trash, update } from '../../support/operations';
import { schema } from '../../support/school';
import { Space } from '../model/space';

const claim = (name, subject) => create('claim', name, { subject, text: 'So.', terms: true });
const entry = (name) =>
  create('bandingEntry', name, { report: id('day'), species: id('robin'), count: 1, bander: name });
const erase = (name) => [trash(name), purge(name)];

/** Bob has made the parents, and Cat has added to them. Ada is the admin. */
async function scene(role) {
  const all = await group(role);
  await all.admit(all.cat, 'contributor');
  const [adas, bobs, cats] = [all.ada, all.bob, all.cat].map((one) => all.wireOf(one));
  await bobs.send(
    ...['Acme', 'Other', 'Own'].map((name) => create('subject', name.toLowerCase(), { name })),
    create('species', 'robin', { code: 'AMRO', name: 'Robin' }),
    create('report', 'day', { date: '2030-05-04' }),
    claim('bobs', id('own'))
  );
  const hers = [
    claim('cats', id('acme')),
    entry('seen'),
    create('loveNote', 'note', { text: 'Hi' })
  ];
  expect((await cats.send(...hers)).status).toBe('accepted');
  return { ...all, adas, bobs, cats };
}

const RENAMES = {
  'renames a subject': [update('acme', 'name', 'Ben', 'Acme')],
  'renames a species': [update('robin', 'name', 'Crow', 'Robin')],
  'changes a species’ code': [update('robin', 'code', 'AMCR', 'AMRO')],
  'changes a report’s date': [update('day', 'date', '2030-05-05', '2030-05-04')],
  'deletes a species': [trash('robin')],
  'purges a species': erase('robin'),
  'deletes a report': [trash('day')],
  'purges a report': erase('day')
};
const REMOVALS = { 'deletes a subject': [trash('acme')], 'purges a subject': erase('acme') };

describe.each(['contributor', 'editor', 'admin'])('with others’ parts on it, no %s', (role) => {
  test.each(Object.entries({ ...RENAMES, ...(role !== 'admin' && REMOVALS) }))(
    '%s',
    async (_, ops) => {
      const { bobs, cat } = await scene(role);
      const { refusal } = await bobs.send(...ops);
      expect(refusal.code).toBe('forbidden');
      expect(refusal.message).toMatch(/has other members’ (claims|banding entries), so it/);
      expect(JSON.stringify(refusal)).not.toMatch(new RegExp(`${cat.account.id}|${id('cats')}`));
    }
  );
});

test.each(['editor', 'admin'])('nor does an %s merge such a subject into another', async (role) => {
  const { bobs } = await scene(role);
  expect((await bobs.send(merge('acme', 'other'))).refusal.code).toBe('forbidden');
});

test('a claim in the trash still holds its subject, until it is gone for good', async () => {
  const { bobs, cats } = await scene('editor');
  const rename = async () => (await bobs.send(update('acme', 'name', 'Ben', 'Acme'))).status;
  await cats.send(trash('cats'));
  expect(await rename()).toBe('refused');
  await cats.send(purge('cats'));
  expect(await rename()).toBe('accepted');
});

test.each([
  ['corrects the case of a name', [update('acme', 'name', 'ACME', 'Acme')]],
  ['writes the account of the day', [update('day', 'account', 'Fog.')]],
  ['merges an unused subject into one with claims', [merge('other', 'acme')]],
  [
    'renames and purges a subject with only his claims',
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
  expect(await status(adas, update(name, 'text', 'Other'))).toBe('refused');
  expect(await status(adas, trash(name))).toBe('accepted');
  expect(await status(adas, update(name, 'text', 'Other'))).toBe('refused');
  expect(await status(adas, restore(name))).toBe('refused');
  expect(await status(adas, purge(name))).toBe('accepted');
  const anonymous = (await adas.download()).filter(({ kind }) => kind !== 'bandingEntry');
  expect(JSON.stringify(anonymous)).not.toContain(cat.account.id);
});

test('a claim written offline stays about its subject, though that is renamed meanwhile', () => {
  const space = new Space(create('subject', 'acme', { name: 'Acme' }));
  const subject = findOrCreate(space.reader, schema.get('subject').kind, 'Acme');
  space.apply(update('acme', 'name', 'Ben', 'Acme'));
  expect(space.attempt([...subject.creation, claim('late', subject.id)])).toBeUndefined();
  expect(space.reader.linked(space.get('late'), 'subject')[0].fields.name).toBe('Acme');
});
