import { Agent } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { limits } from '$lib/model/limits';
import { sizeOf } from '$lib/model/mutation';
import { add, create, id, newPet, purge, times, trash } from '../support/operations';
import { TestServer } from '../support/server';
import { mutation } from '../support/wire';
import { signedUp, type Visitor } from './visitor';

let server: TestServer;
let ada: Visitor;

beforeAll(async () => {
  // So little memory that a request which made it swell would end it.
  server = await TestServer.start({ env: { NODE_OPTIONS: '--max-old-space-size=96' } });
  ada = await signedUp(server, 'ada');
});
afterAll(() => server.dispose());

const notes = 'x'.repeat(limits.paragraphs);
const zeros = times(400_000, () => 0);
const longPets = (count: number) => times(count, (n) => newPet(`long${n}`, { notes }));

test.each([
  [
    'a field that is too long',
    [newPet('rex', { notes: `${notes}x` })],
    'at most 50,000 characters'
  ],
  ['too many members', [newPet('rex', { microchips: times(1_001, String) })], 'at most 1,000'],
  ['too many operations', times(5_001, () => trash('rex')), 'at most 5,000 changes'],
  ['too many bytes', longPets(18), 'at most 900 kB'],
  [
    'a long list of nonsense',
    [{ ...add('rex', 'microchips'), values: zeros }],
    'does not understand'
  ]
])('a mutation with %s is refused, with the reason', async (_, ops, words) => {
  const { status, refusal } = await ada.wire.send(...ops);
  expect([status, refusal.message]).toEqual(['refused', expect.stringContaining(words)]);
});

test('the largest mutation that a device saves gets through', async () => {
  const rest = limits.mutationBytes - sizeOf([...longPets(17), newPet('last', { notes: '' })]);
  const ops = [...longPets(17), newPet('last', { notes: 'x'.repeat(rest) })];
  expect((await ada.wire.send(...ops)).status).toBe('accepted');
});

test('endless work is refused, and much work leaves the rest of a push for the next', async () => {
  const genres = times(limits.setSize, (n) => `g${n}`);
  await ada.wire.send(
    ...genres.map((name) => create('genre', name, { name })),
    create('song', 'song', { name: 'Hello', genres: genres.map(id) })
  );
  const endless = mutation(...times(5_000, () => add('song', 'genres', id('g0'))));
  const both = [endless, mutation(newPet('next'))];
  const refused = { refusal: { message: expect.stringContaining('Do it in smaller steps') } };
  expect((await ada.wire.push(both)).verdicts).toMatchObject([refused]);
  expect((await ada.wire.push(both)).verdicts).toMatchObject([refused, { status: 'accepted' }]);
});

test('a mutation that reaches more records than fit in memory is refused alone', async () => {
  await ada.wire.send(create('owner', 'ann', { name: 'Ann' }));
  for (let batch = 0; batch < 77; batch++) {
    await ada.wire.send(...times(17, (n) => newPet(`p${batch}x${n}`, { notes, owner: id('ann') })));
  }
  const both = [mutation(newPet('before')), mutation(trash('ann'), purge('ann'))];
  await ada.wire.push(both);
  expect((await ada.wire.push(both)).verdicts).toMatchObject([
    { status: 'accepted' },
    { status: 'refused', refusal: { code: 'limit' } }
  ]);
});

test('a push of too many mutations is refused, also if each is nonsense', async () => {
  await expect(ada.wire.push(times(1_001, () => mutation()))).rejects.toThrow('<=1000');
  await expect(ada.wire.push(zeros)).rejects.toThrow('<=1000');
});

test('a request that announces too large a body is refused before it sends any', async () => {
  const headers = { 'content-length': String(10 ** 12) };
  const { status, message } = await ada.call('sync.push', {}, { headers });
  expect([status, message]).toEqual([413, 'The request is too large: at most 1000 kB.']);
});

test.each([
  ['too large', {}, 413],
  ['too large, with no announced length', { 'transfer-encoding': 'chunked' }, 413],
  ['from another site', { origin: 'https://other.example' }, 403]
])('a request that is %s is refused, and its connection goes on', async (_, headers, status) => {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const body = ' '.repeat(20 * limits.requestBytes);
  expect((await ada.call('sync.push', {}, { body, headers, agent })).status).toBe(status);
  expect((await ada.query('account.devices', {}, { agent })).status).toBe(200);
  agent.destroy();
});

test('deep nesting is refused, in a body or an address, and brackets in text are not', async () => {
  const deep = (levels: number) => '['.repeat(levels) + ']'.repeat(levels);
  for (const { status, message } of [
    await ada.call('sync.push', {}, { body: deep(400_000) }),
    await ada.query('sync.pull', JSON.parse(deep(limits.nesting + 1)))
  ]) {
    expect([status, message]).toEqual([
      400,
      'The request is nested too deeply: at most 16 levels.'
    ]);
  }
  const brackets = newPet('brackets', { breed: '\\', notes: `"${deep(100)}` });
  expect((await ada.wire.send(brackets)).status).toBe('accepted');
});

test.each([',', '%2C'])('calls cannot be batched with %s to multiply the limits', async (comma) => {
  const { status, message } = await ada.call(`account.logIn${comma}account.logIn?batch=1`);
  expect([status, message]).toEqual([400, 'Send one call at a time.']);
});

test('an account gets 50 event streams, others keep theirs, and closing one makes room', async () => {
  const streams = await Promise.all(times(52, () => ada.listen()));
  const refused = streams.filter(({ status }) => status !== 200);
  expect(refused.map(({ status }) => status)).toEqual([429, 429]);
  expect(await refused[0].ended).toContain('Too many event streams are open.');
  expect((await (await signedUp(server, 'bob')).listen()).status).toBe(200);

  streams.find(({ status }) => status === 200).close();
  await expect.poll(async () => (await ada.listen()).status).toBe(200);
});
