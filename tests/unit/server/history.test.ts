import { expect, test } from 'vitest';
import { createServices } from '$lib/server/services';
import { push } from '$lib/server/sync/push';
import { newPet, times } from '../../support/operations';
import { mutation } from '../../support/wire';
import { failureOf, setting } from './setting';

async function pruning(more = {}) {
  const all = await setting({ wholeCommits: 4, ...more });
  let made = 0;
  const commit = async (count: number, services = all.backend.services, receiptMs?: number) => {
    const heads = [];
    while (heads.length < count) {
      const request = {
        space: all.wire.space,
        seen: null,
        mutations: [mutation(newPet(`p${made++}`))]
      };
      heads.push((await push(services, all.ada.account.id, request, receiptMs)).head);
    }
    return heads;
  };
  const known = (marks) =>
    Promise.all(marks.map(async (mark) => 'head' in (await all.wire.pull(mark, mark))));
  const rowsOf = async (table) =>
    (await all.backend.query((db) => db.selectFrom(table).selectAll().execute())).length;
  return { ...all, commit, known, rowsOf };
}

test('every commit stays known, with rows only for the latest and for each process', async () => {
  const { backend, commit, known, rowsOf } = await pruning();
  const other = createServices(backend.services.database, backend.services);
  const marks = [];
  while (marks.length < 40) marks.push(...(await commit(1)), ...(await commit(1, other)));
  await backend.restart();
  marks.push(...(await commit(40)));
  expect(await known(marks)).toEqual(times(80, () => true));
  // Two spaces were made, two processes have ended, and four commits are whole.
  expect(await rowsOf('commits')).toBe(2 + 2 + 4);
});

test.each([
  ['a new process', 40, (_, after) => after],
  ['a server that went on running', 40, (before, after) => ({ ...after, runs: before.runs })]
])('a restore is noticed long after it, under %s', async (_, later, servicesOf) => {
  const { backend, commit, known } = await pruning();
  const kept = await commit(5);
  const backup = await backend.backup();
  const lost = await commit(5);
  const before = backend.services;
  await backend.restore(backup);
  await commit(later, servicesOf(before, backend.services));
  expect(await known([...kept, ...lost])).toEqual(times(10, (n) => n < 5));
});

test('a machine that is put back with its memory is noticed by the latest commits', async () => {
  const { backend, commit, known } = await pruning();
  await commit(2);
  const [backup, snapshot] = [await backend.backup(), backend.services];
  const forked = createServices(snapshot.database, snapshot);
  const runs = {
    nextMark: async (db, space) => {
      const { seq, token } = await forked.runs.nextMark(db, space);
      return { seq, token: space.token.slice(0, 12) + token.slice(12) };
    }
  };
  const lost = await commit(2, { ...forked, runs });
  await backend.restore(backup);
  const [again] = await commit(3, { ...backend.services, runs: snapshot.runs });
  expect(again.token.slice(0, 12)).toBe(lost[0].token.slice(0, 12));
  expect(await known(lost)).toEqual([false, false]);
});

test('a device’s receipt stays until it is given up, and gives its storage back', async () => {
  let time = 0;
  const { backend, bob, wire, wireOf, commit } = await pruning({ now: () => time });
  const sent = mutation(newPet('rex'));
  const [first] = (await wire.push([sent])).verdicts;
  time += 3_650 * 86_400_000;
  await commit(20);
  const request = { space: wire.space, mutations: [sent.id, 'never-sent'] };
  expect(await failureOf(wireOf(bob).transport.forget(request))).toMatchObject({
    reason: 'no-space'
  });
  expect((await wire.push([sent])).verdicts).toEqual([first]);

  const used = async () =>
    (
      await backend.query((db) =>
        db.selectFrom('spaces').select('bytes').where('id', '=', wire.space).execute()
      )
    )[0].bytes;
  const before = await used();
  await wire.transport.forget(request);
  await wire.transport.forget(request);
  expect(before - (await used())).toBe(150);
});

test('the receipts of a script’s writes go by themselves', async () => {
  let time = 0;
  const { backend, commit, rowsOf } = await pruning({ now: () => time });
  await commit(8, backend.services, 1_000);
  expect(await rowsOf('receipts')).toBe(8);
  time += 1_001;
  await commit(4, backend.services, 1_000);
  expect(await rowsOf('receipts')).toBe(4);
});
