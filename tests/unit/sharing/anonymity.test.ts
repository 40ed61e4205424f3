import { expect, test } from 'vitest';
import { newIdFor } from '$lib/model/ids';
import { group } from '../../support/group';
import * as ops from '../../support/operations';

const { create, id } = ops;

/** Not on the hour, so that a stamp that got through would show. */
const NOW = Date.UTC(2030, 0, 1, 12, 34, 56, 789);

/** Bob has left anonymous records in every state, and a signed one from the same mutation. */
async function rumours() {
  const all = await group('contributor', { now: () => NOW });
  const rumour = (name: string, fields = {}) => create('rumour', name, { name, ...fields });
  const verdict = await all
    .wireOf(all.bob)
    .send(
      ops.newPet('signed'),
      rumour('live', { place: 'Here' }),
      ops.add('live', 'heard', 'Twice'),
      create('rumour', 'same', { name: 'LIVE', place: 'There' }),
      create('whisper', 'whisper', { rumour: id('live'), words: 'Psst' }),
      ...[rumour('merged'), ops.merge('merged', 'live')],
      ...[rumour('trashed'), ops.trash('trashed')],
      ...[rumour('purged'), ops.trash('purged'), ops.purge('purged')]
    );
  expect(verdict.status).toBe('accepted');
  return { ...all, stamp: verdict.at };
}

test('an admin is sent neither the author of an anonymous record, nor a stamp to tell by', async () => {
  const { ada, bob, wireOf, stamp } = await rumours();
  const records = await wireOf(ada).download();
  const signed = records.find(({ kind }) => kind === 'pet');
  expect(signed).toMatchObject({ author: bob.account.id, created: stamp });
  const others = records.filter((record) => record !== signed);
  expect(others).toHaveLength(6);
  const sent = JSON.stringify(others);
  expect(sent).not.toContain(bob.account.id);
  expect(new Set(sent.match(/\d{13}/g))).toEqual(new Set([String(Date.UTC(2030, 0, 1, 12))]));
});

test('chunks hide as much as records do', async () => {
  const { ada, wireOf } = await rumours();
  const wire = wireOf(ada);
  const request = { space: wire.space, seen: null, after: { seq: 0 }, perChunk: 100 };
  const { chunks } = await wire.transport.pull(request);
  expect(JSON.parse(chunks[0])).toEqual(await wire.download());
});

test('its author’s devices know it as their own, also after another member has edited it', async () => {
  const { ada, bob, wireOf } = await rumours();
  await wireOf(ada).send(ops.update('live', 'place', 'Nowhere', 'There'));
  const live = async (member) =>
    (await wireOf(member).download()).find((one) => one.id === id('live'));
  expect((await live(bob)).author).toBe(bob.account.id);
  expect(await live(ada)).not.toHaveProperty('author');
});

test('refusals are the same whoever the author is, and whether or not they are still there', async () => {
  const { ada, bob, cat, wireOf, admit, remove } = await rumours();
  await admit(cat, 'contributor');
  await wireOf(cat).send(create('whisper', 'another', { rumour: id('live') }));
  await remove(bob);
  const answers = [];
  for (const name of ['whisper', 'another']) {
    const { refusal } = await wireOf(ada).send(ops.update(name, 'words', 'New'));
    answers.push(JSON.stringify(refusal).replaceAll(id(name), 'it'));
  }
  expect(answers[0]).toContain('forbidden');
  expect(answers[0]).toBe(answers[1]);
});

test('the id of an anonymous record holds no time', () => {
  const version = (anonymous: boolean) => newIdFor({ anonymous })[14];
  expect([version(true), version(false)]).toEqual(['4', '7']);
});
