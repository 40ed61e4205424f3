import { describe, expect, test } from 'vitest';
import { limits } from '$lib/model/limits';
import { add, create, id, newPet, purge, times, trash, update } from '../../support/operations';
import { mutation } from '../../support/wire';
import { failureOf, setting, statuses } from './setting';

describe('a bad mutation between two good ones is refused alone', () => {
  const withProto = JSON.parse('{"name":"x","__proto__":"y"}');

  test.each([
    ['a bad value', [newPet('bad', { sex: 'yes' })], 'Sex must be one of'],
    ['a NUL', [newPet('bad', { notes: 'a\0' })], 'Notes contains a NUL'],
    ['a lone surrogate', [newPet('bad', { breed: '\ud83d' })], 'Breed contains half'],
    ['a long name', [newPet('bad', { name: 'x'.repeat(501) })], 'at most 500 characters'],
    ['a good half', [newPet('half'), create('pet', 'bad')], 'Name is required'],
    ['an unknown kind', [create('dragon', 'bad')], 'does not know that kind'],
    ['a field called __proto__', [create('pet', 'bad', withProto)], 'does not understand'],
    ['an unknown operation', [{ op: 'drop', id: id('bad') }], 'does not understand'],
    ['an object for a value', [newPet('bad', { name: { a: 1 } })], 'does not understand'],
    ['SQL for an id', [trash("x'; drop table records")], 'does not understand'],
    ['no operations', [], 'does not understand'],
    ['no list of operations', 'all', 'does not understand'],
    ['too many operations', times(5_001, () => trash('rex')), 'at most 5,000 changes']
  ])('%s', async (_, ops, words) => {
    const { wire } = await setting();
    const bad = { ...mutation(), ops };
    const reply = await wire.push([mutation(newPet('rex')), bad, mutation(newPet('tom'))]);
    expect(statuses(reply)).toEqual(['accepted', 'refused', 'accepted']);
    expect(reply.verdicts[1].refusal.message).toContain(words);
    expect((await wire.download()).map(({ fields }) => fields.name)).toEqual(['rex', 'tom']);
  });
});

test('markup, quotes, links and __proto__ come back as the text that was sent', async () => {
  const { wire } = await setting();
  const texts = ['<img onerror=x>', `'; --"\\`, 'javascript:alert(1)', '__proto__', '\\u0000 🐕'];
  for (const [index, name] of texts.entries()) {
    await wire.send(create('student', `s${index}`, { name }), add(`s${index}`, 'clubs', name));
    await wire.send(create('student', `twin${index}`, { name }));
  }
  const live = (await wire.download()).filter(({ state }) => !state);
  expect(live.map(({ fields }) => fields)).toEqual(texts.map((name) => ({ name, clubs: [name] })));
});

describe('receipts', () => {
  test('a repeat gets its first verdict and has no effect, also after a restart', async () => {
    const { backend, wire } = await setting();
    const red = mutation(update('rex', 'colour', 'Red'));
    await wire.send(newPet('rex'));
    const { verdicts } = await wire.push([red]);
    await wire.send(update('rex', 'colour', 'Tan', 'Red'));
    await backend.restart();
    const before = await wire.pull();
    expect(await wire.push([red])).toEqual({ head: before.head, verdicts });
    expect(await wire.download()).toEqual(before.records);
  });

  test('copies in one push, and in pushes at the same time, get one verdict', async () => {
    const { wire } = await setting();
    const rex = mutation(newPet('rex'));
    const replies = await Promise.all(times(4, () => wire.push([rex, rex])));
    const verdicts = replies.flatMap(({ verdicts }) => verdicts);
    expect(verdicts).toEqual(times(8, () => ({ ...verdicts[0], status: 'accepted', seq: 1 })));
  });

  test('a refusal is final, even when its cause has gone', async () => {
    const { wire } = await setting();
    await wire.send(...['a', 'b'].map((name) => create('artist', name, { name })));
    const rename = mutation(update('b', 'name', 'a', 'b'));
    const { verdicts } = await wire.push([rename]);
    expect(verdicts).toMatchObject([{ status: 'refused', refusal: { code: 'taken' } }]);
    await wire.send(trash('a'));
    expect((await wire.push([rename])).verdicts).toEqual(verdicts);
  });

  test('a mutation whose target is missing gets none, blocks nothing, and can land later', async () => {
    const { wire } = await setting();
    const early = mutation(update('rex', 'colour', 'Red'));
    expect(statuses(await wire.push([early, mutation(newPet('rex'))]))).toEqual([
      'held',
      'accepted'
    ]);
    expect(statuses(await wire.push([early]))).toEqual(['accepted']);
  });

  test('after a purge, neither they nor any other table holds what was typed', async () => {
    const { backend, wire } = await setting();
    await wire.send(create('student', 'kim', { name: 'secret', clubs: ['secret'] }));
    await wire.send(update('kim', 'room', 'secret\n'));
    await wire.send(update('kim', 'secret', 'x'));
    await wire.send(trash('kim'), purge('kim'));
    for (const table of ['receipts', 'records', 'lookups', 'commits'] as const) {
      const rows = await backend.query((db) => db.selectFrom(table).selectAll().execute());
      expect(JSON.stringify(rows)).not.toContain('secret');
    }
  });
});

test('whichever statement of a push fails, it is not refused and then lands once', async () => {
  const { backend, wire } = await setting();
  let failures = 0;
  for (let statement = 0; statement < 20; statement++) {
    const genre = `genre${statement}`;
    const both = mutation(create('genre', genre, { name: genre }), newPet(`pet${statement}`));
    backend.failSoon(statement);
    if (await failureOf(wire.push([both]))) failures++;
    await backend.restart();
    expect((await wire.download()).length % 2).toBe(0);
    expect((await wire.push([both])).verdicts).toMatchObject([{ seq: statement + 1 }]);
  }
  expect(failures).toBeGreaterThan(8);
  expect(await wire.download()).toHaveLength(40);
});

test('pushes at the same time cannot both take a unique key', async () => {
  const { wire } = await setting();
  await Promise.all(times(10, (n) => wire.send(create('artist', `a${n}`, { name: 'Adele' }))));
  expect((await wire.download()).filter(({ state }) => !state)).toHaveLength(1);
});

test('stamps keep rising when the server’s clock goes back, or a device claims the future', async () => {
  let time = 5_000;
  const { wire } = await setting({ now: () => time });
  const first = await wire.send(newPet('rex'));
  time = 1_000;
  const { verdicts } = await wire.push([{ ...mutation(newPet('tom')), at: 9e15 }]);
  expect([first.at, verdicts[0].at]).toEqual([5_000, 5_001]);
});

test('a purge reaches more parts than one query loads', async () => {
  const { wire } = await setting();
  const weighIn = { pet: id('rex'), weight: 4, unit: 'kg', date: '2024-01-01' };
  await wire.send(newPet('rex'), ...times(600, (n) => create('weighIn', `w${n}`, weighIn)));
  await wire.send(trash('rex'), purge('rex'));
  expect((await wire.download()).map(({ state }) => state)).toEqual(times(601, () => 'purged'));
});

test('a push of too many mutations is turned away whole', async () => {
  const { wire } = await setting();
  const mutations = times(limits.mutationsPerPush + 1, (n) => mutation(newPet(`p${n}`)));
  await expect(wire.push(mutations)).rejects.toThrow('1000');
  expect(await wire.download()).toEqual([]);
});
