import { describe, expect, test } from 'vitest';
import { limits } from '$lib/model/limits';
import { id, newPet, times, update } from '../../support/operations';
import { mutation } from '../../support/wire';
import { setting } from './setting';

const names = ({ records }) => records.map(({ fields }) => fields.name);
const pets = (count: number) => times(count, (n) => newPet(`p${n}`));

test('a pull returns only what changed since its cursor', async () => {
  const { wire } = await setting();
  await wire.send(...pets(3));
  const { head } = await wire.pull();
  expect(names(await wire.pull(head, head))).toEqual([]);
  await wire.send(update('p1', 'colour', 'Red'));
  expect(names(await wire.pull(head, head))).toEqual(['p1']);
  expect(names(await wire.pull({ seq: Number.MAX_SAFE_INTEGER - 1 }))).toEqual([]);
});

test.each([1, 2, 3, 6])('pages of %i give every record once', async (pageRecords) => {
  const { wire } = await setting({ pageRecords });
  await wire.send(...pets(5));
  await wire.send(newPet('later'));
  expect((await wire.pull()).records).toHaveLength(pageRecords);
  expect(names({ records: await wire.download() })).toEqual([...times(5, (n) => `p${n}`), 'later']);
});

test('asked for chunks, a page has the same records in them', async () => {
  const { wire } = await setting({ pageRecords: 5 });
  await wire.send(...pets(6), update('p0', 'notes', '"],[\\ 🐕'));
  const request = { space: wire.space, seen: null, after: { seq: 0 }, perChunk: 2 };
  const [page, { records, next }] = [await wire.transport.pull(request), await wire.pull()];
  expect(page).toMatchObject({ records: [], next });
  const inChunks = [records.slice(0, 2), records.slice(2, 4), records.slice(4)];
  expect(page.chunks.map((text) => JSON.parse(text))).toEqual(inChunks);
});

test('a record that changes between two pages comes again', async () => {
  const { wire } = await setting({ pageRecords: 3 });
  await wire.send(...pets(4));
  const first = await wire.pull();
  await wire.send(update('p0', 'name', 'changed', 'p0'));
  const second = await wire.pull(first.next, first.head);
  expect([names(second), second.next]).toEqual([['p3', 'changed'], undefined]);
});

test('a page of large records ends at about 4 MB', async () => {
  const { wire } = await setting();
  const notes = 'x'.repeat(limits.paragraphs);
  await wire.push(times(90, (n) => mutation(newPet(`p${n}`, { notes }))));
  const page = await wire.pull();
  expect(page.records).toHaveLength(80);
  expect((await wire.pull(page.next)).records).toHaveLength(10);
});

test.each([
  ['empty', '', 1],
  ['empty', '', undefined],
  ['broken inside', '{"kind" "pet"}', undefined],
  ['no record', '{"created":1}', 250],
  ['another record', `{"id":"${id('p0')}","kind":"pet","fields":{}}`, 250]
])('a row that is %s fails the pull, and the log says which it is', async (_, data, perChunk) => {
  const logged = [];
  const { backend, wire } = await setting({ log: (...line) => logged.push(line) });
  await wire.send(...pets(3));
  await backend.query((db) =>
    db.updateTable('records').set({ data }).where('id', '=', id('p1')).execute()
  );
  const { space } = wire;
  const pulling = wire.transport.pull({ space, seen: null, after: { seq: 0 }, perChunk });
  await expect(pulling).rejects.toThrow('The server has a damaged record.');
  expect(logged).toEqual([['damaged record', { space, id: id('p1') }]]);
});

describe('a restore from a backup', () => {
  test.each([0, 1, 3])('is noticed after %i new commits, and applies nothing', async (commits) => {
    const { backend, wire } = await setting();
    const kept = (await wire.push([mutation(newPet('kept'))])).head;
    const backup = await backend.backup();
    const lost = (await wire.push([mutation(newPet('lost'))])).head;
    await backend.restore(backup);
    for (const pet of pets(commits)) await wire.send(pet);

    expect(await wire.pull(lost, lost)).toEqual({ rewound: true });
    expect(await wire.push([mutation(newPet('next'))], lost)).toEqual({ rewound: true });
    expect((await wire.pull(kept, kept)).records).toHaveLength(commits);
  });
});
