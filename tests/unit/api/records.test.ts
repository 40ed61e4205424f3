import { expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { pathOf } from '$lib/server/rest/resources';
import { newDose, newSchedule } from '../../support/care';
import { listed, newChoice, newField, newList, own } from '../../support/definitions';
import {
  create,
  id,
  merge,
  newEntry,
  newPet,
  purge,
  restore,
  times,
  trash,
  update
} from '../../support/operations';
import { exampleEdit, exampleOf } from '../collections/examples';
import { withScript } from './setting';

const REX = `pets/${id('rex')}`;
const weighIn = (name: string, pet: string, weight: number, date = '2030-01-01') =>
  create('weighIn', name, { pet: id(pet), weight, unit: 'kg', date });

test.each(schema.kinds.map((kind) => [kind.name, kind] as const))(
  '%s is created, read, listed, changed and deleted',
  async (_, kind) => {
    const { ops, own: record } = exampleOf(kind);
    const isRow = ({ fields }) => Object.values(fields).includes(record.id);
    const { script } = await withScript(
      ops.filter((op) => op !== record && !isRow(op)),
      { schema }
    );
    const rows = Object.entries(kind.rows ?? {}).map(([name, { kind, field }]) => [
      name,
      ops
        .filter((op) => op.kind === kind && isRow(op))
        .map(({ fields }) => ({ fields: { ...fields, [field]: undefined } }))
    ]);
    const path = pathOf(schema, kind);
    const made = await script.send('POST', path, {
      fields: record.fields,
      rows: Object.fromEntries(rows)
    });
    expect(made).toMatchObject({ status: 201, fields: record.fields });
    const address = `${path}/${made.id}`;
    expect((await script.get(path)).items).toContainEqual({ id: made.id, fields: made.fields });

    const wanted = exampleEdit(kind)?.wanted ?? record.fields;
    expect(await script.patch(address, wanted)).toMatchObject({ status: 200, fields: wanted });
    expect(await script.get(address)).toMatchObject({ fields: wanted });
    expect((await script.delete(address)).status).toBe(204);
    expect((await script.get(address)).status).toBe(404);
  }
);

test('no kind has another’s address, or one that the API keeps for itself', () => {
  const paths = ['due', 'spaces', 'lists', ...schema.kinds.map((kind) => pathOf(schema, kind))];
  expect(new Set(paths).size).toBe(paths.length);
});

test('a write is a commit like any other, and leaves the fields that it does not name', async () => {
  const { script, wire, ada } = await withScript([
    newPet('rex', { breed: 'Pug', colour: 'Tan', microchips: ['1'] })
  ]);
  await script.patch(REX, { colour: null, sex: 'Male', microchips: ['2'] });
  const [record] = await wire.download();
  expect(record.fields).toEqual({ name: 'rex', breed: 'Pug', sex: 'male', microchips: ['2'] });
  expect(record).toMatchObject({ author: ada.account.id });
  expect(record.reviews).toBeUndefined();
});

test('a taken name leads to its record, a rename onto one conflicts, and an entry goes last', async () => {
  const { script } = await withScript([
    create('artist', 'adele', { name: 'Adele' }),
    create('artist', 'abba', { name: 'ABBA' }),
    create('song', 'song', { name: 'Hello' }),
    create('playlist', 'list', { name: 'List' }),
    newEntry('entry', 'list', 'song', 'a5')
  ]);
  expect(await script.post('artists', { name: 'adele' })).toMatchObject({
    status: 200,
    id: id('adele')
  });
  expect((await script.patch(`artists/${id('abba')}`, { name: 'Adele' })).error).toMatchObject({
    status: 409,
    field: 'name'
  });
  expect(
    (await script.post('playlist-entries', { playlist: id('list'), song: id('song') })).fields
      .position
  ).toBe('a6');
});

test('a link into the trash is hidden, and survives a write of what was read', async () => {
  const { script, wire } = await withScript([
    create('genre', 'pop', { name: 'Pop' }),
    create('genre', 'soul', { name: 'Soul' }),
    create('song', 'song', { name: 'Hello', genres: [id('pop'), id('soul')] }),
    trash('pop')
  ]);
  const address = `songs/${id('song')}`;
  const { fields } = await script.get(address);
  expect(fields.genres).toEqual([id('soul')]);
  await script.patch(address, fields);
  await wire.send(restore('pop'));
  expect((await script.get(address)).fields.genres).toEqual([id('pop'), id('soul')]);
});

test('bad requests name what is wrong, and write nothing', async () => {
  const { script, wire } = await withScript([newPet('rex'), newPet('gone'), trash('gone')]);
  const before = await wire.download();
  const weight = { weight: 1, unit: 'kg', date: '2030-01-01' };
  for (const [method, path, body, status, field] of [
    ['POST', 'pets', { fields: {} }, 422, 'name'],
    ['POST', 'pets', { fields: { name: 5 } }, 422, 'name'],
    ['POST', 'pets', { fields: { name: 'a\0' } }, 422, 'name'],
    ['POST', 'pets', { fields: { name: 'A', wings: 2 } }, 422, 'wings'],
    ['POST', 'pets', '{"fields":{"name":"A","__proto__":1}}', 422, '__proto__'],
    ['POST', 'pets', { fields: { name: 'A', microchips: [{}] } }, 422, 'microchips'],
    ['POST', 'pets', { fields: { name: 'A', owner: id('rex') } }, 422, 'owner'],
    ['POST', 'weigh-ins', { fields: { ...weight, pet: id('gone') } }, 422, 'pet'],
    ['POST', 'recipes', { fields: { name: 'Soup' } }, 422, 'lines'],
    ['POST', 'pets', { name: 'A' }, 400, 'fields'],
    ['POST', 'pets', '{', 400],
    ['POST', 'pets', '['.repeat(99), 400],
    ['POST', 'pets', ' '.repeat(1_000_001), 413],
    ['PATCH', REX, { fields: { name: null } }, 422, 'name'],
    ['PATCH', REX, { fields: { birthDate: '2030-02-30' } }, 422, 'birthDate'],
    ['PATCH', `owners/${id('rex')}`, { fields: {} }, 404],
    ['PUT', REX, {}, 405],
    ['DELETE', `pets/${id('gone')}`, undefined, 404],
    ['GET', 'pets?limit=0', undefined, 400, 'limit'],
    ['GET', 'pets?cursor=%00', undefined, 400, 'cursor'],
    ['GET', 'pets?since=yesterday', undefined, 400, 'since'],
    ['GET', 'pets?since=0&name=rex', undefined, 400, 'name'],
    ['GET', 'pets?wings=2', undefined, 400, 'wings'],
    ['GET', 'pets?owner=%00', undefined, 400, 'owner'],
    ['GET', 'pets?birthDate.from=soon', undefined, 400, 'birthDate.from'],
    ['GET', 'pets?space=%27', undefined, 400, 'space'],
    ['GET', 'due?zone=Mars', undefined, 400, 'zone'],
    ['GET', 'dragons', undefined, 404],
    ['GET', 'lists/%00', undefined, 404],
    ['GET', 'lists/%ff', undefined, 404]
  ] as const) {
    const { error } = await script.send(method, path, body);
    expect([method, path, error?.status, error?.field]).toEqual([method, path, status, field]);
  }
  expect(await wire.download()).toEqual(before);
});

test('pages hold every record once, and filters narrow them', async () => {
  const { script } = await withScript([
    ...times(5, (n) =>
      newPet(`pet${n}`, n % 2 ? { species: 'Dog', microchips: [`${n}`, 'x'] } : {})
    ),
    trash('pet2'),
    weighIn('w1', 'pet1', 4, '2030-01-01'),
    weighIn('w2', 'pet1', 12, '2030-02-01'),
    weighIn('w3', 'pet2', 12),
    weighIn('w4', 'pet3', 12)
  ]);
  const first = await script.get('pets?limit=2');
  expect(first.items.map(({ id }) => id)).toEqual([id('pet0'), id('pet1')]);
  await script.delete(`pets/${id('pet0')}`);
  expect(await script.get(`pets?limit=2&cursor=${first.next}`)).toMatchObject({
    items: [{ id: id('pet3') }, { id: id('pet4') }],
    next: null
  });
  expect(await script.names('pets?species=dog')).toEqual(['pet1', 'pet3']);
  expect(await script.names('pets?species=')).toEqual(['pet4']);
  expect(await script.names('pets?microchips=x&microchips=3')).toEqual(['pet3']);
  const ids = async (query) => (await script.get(`weigh-ins?${query}`)).items.map((one) => one.id);
  expect(await ids(`pet=${id('pet1')}`)).toEqual([id('w1'), id('w2')]);
  expect(await ids('weight.from=5&date.to=2030-01-31')).toEqual([id('w4')]);
});

test('a long search stops early, and its cursor goes on', async () => {
  const { script } = await withScript(
    times(600, (n) => newPet(`pet${1_000 + n}`)),
    { pageRecords: 100 }
  );
  const { items, next } = await script.get('pets?name=pet1599');
  expect(items).toEqual([]);
  expect(await script.names(`pets?name=pet1599&cursor=${next}`)).toEqual(['pet1599']);
});

test('changes since a cursor include the trash, purges, merges and hidden parts', async () => {
  const { script, wire, backend } = await withScript([
    ...['ada', 'bo', 'cy', 'di', 'rex'].map((name) => newPet(name)),
    weighIn('w1', 'rex', 4)
  ]);
  const backup = await backend.backup();
  const first = await script.get('pets?since=0&limit=3');
  const { since, next, items } = await script.get(`pets?since=${first.since}`);
  expect([first.items.length, first.next, items.length, next]).toEqual([3, first.since, 2, null]);
  expect((await script.get(`pets?since=${since}`)).items).toEqual([]);

  await wire.send(
    update('ada', 'name', 'Ada', 'ada'),
    trash('bo'),
    purge('bo'),
    merge('cy', 'ada'),
    trash('rex')
  );
  const later = await script.get(`pets?since=${since}`);
  expect(later.items).toEqual([
    { id: id('ada'), fields: { name: 'Ada' } },
    { id: id('bo'), deleted: true },
    { id: id('cy'), deleted: true, into: id('ada') },
    { id: id('rex'), deleted: true }
  ]);
  expect((await script.get(`weigh-ins?since=${since}`)).items).toContainEqual({
    id: id('w1'),
    deleted: true
  });
  expect((await script.delete(`pets/${id('cy')}`)).status).toBe(409);
  await wire.send(restore('rex'));
  expect((await script.get(`weigh-ins?since=${later.since}`)).items).toMatchObject([
    { fields: { weight: 4 } }
  ]);

  await backend.restore(backup);
  expect((await script.get(`pets?since=${later.since}`)).status).toBe(410);
});

test('lists, own fields and choices go by name or id, also after a rename', async () => {
  const kind = listed('books');
  const { script, wire } = await withScript([
    newList('books', 'Books'),
    newField('shelf', 'choice', { kind, name: 'Shelf' }),
    newChoice('top', 'shelf', 'Top'),
    newField('read', 'flag', { kind, name: 'Read' }),
    newField('about', 'link', { kind, name: 'About', to: 'pet' }),
    newField('count', 'total', { name: 'Books', through: `from ${kind}.${own('about')}` }),
    newPet('rex')
  ]);
  const made = await script.post('lists/books', {
    name: 'A',
    shelf: 'top',
    Read: true,
    About: id('rex')
  });
  expect(made.fields).toEqual({ name: 'A', Shelf: 'Top', Read: true, About: id('rex') });
  await script.post(`lists/${id('books')}`, {
    name: 'B',
    [id('shelf')]: id('top'),
    [own('read')]: false
  });
  expect(await script.names('lists/books?Shelf=Top&Read=false')).toEqual(['B']);
  expect((await script.get(REX)).fields).toEqual({ name: 'rex', Books: 1 });
  expect((await script.post('lists/books', { name: 'C', Shelf: 'Floor' })).error).toEqual({
    status: 422,
    field: 'Shelf',
    message: 'Shelf must be one of: Top.'
  });

  await wire.send(
    update('books', 'name', 'Novels', 'Books'),
    update('top', 'name', 'Upper', 'Top')
  );
  expect(await script.names('lists/books?Shelf=Top')).toEqual(['A', 'B']);
  expect((await script.get(`lists/novels/${made.id}?own=ids`)).fields[own('shelf')]).toBe(
    id('top')
  );
});

test('a value of an earlier type is shown as a misfit', async () => {
  const { script } = await withScript([
    newField('age', 'number', { types: ['text', 'number'] }),
    newPet('rex', { [own('age')]: 'old' })
  ]);
  expect(await script.get(REX)).toMatchObject({ fields: { name: 'rex' }, misfits: { age: 'old' } });
});

test('a key makes each write happen once, also when its retries overlap', async () => {
  const { script, wire } = await withScript();
  const key = (value) => ({ 'idempotency-key': value });
  const made = await Promise.all(times(3, () => script.post('pets', { name: 'Rex' }, key('a'))));
  expect(made.map(({ status, id }) => [status, id])).toEqual(times(3, () => [201, made[0].id]));
  expect(await wire.download()).toHaveLength(1);
  expect((await script.post('pets', { name: 'Bo' }, key('a'))).error).toMatchObject({
    status: 422,
    field: 'Idempotency-Key'
  });

  const address = `pets/${made[0].id}`;
  await script.patch(address, { name: 'Rex' }, key('b'));
  await script.patch(address, { name: 'Later' });
  expect((await script.patch(address, { name: 'Rex' }, key('b'))).fields.name).toBe('Later');
  for (let n = 0; n < 2; n++) expect((await script.delete(address, key('c'))).status).toBe(204);
});

test('what is due can be done, and a changed schedule keeps its history', async () => {
  const now = () => Date.parse('2025-06-12T09:00+01:00');
  const jab = {
    pet: id('rex'),
    type: 'vaccination',
    name: 'Rabies',
    date: '2024-06-11',
    due: '2025-06-11'
  };
  const { script, ada } = await withScript(
    [
      newPet('rex'),
      newSchedule('insulin', 'rex'),
      newDose('dose', 'insulin', '2025-06-11T20:00'),
      create('healthRecord', 'jab', jab)
    ],
    { now }
  );
  const due = async () => (await script.get('due?zone=Europe/London')).items;
  const [morning, evening, rabies] = await due();
  expect([morning, evening, rabies].map(({ status }) => status)).toEqual([
    'late',
    'upcoming',
    'late'
  ]);
  expect((await script.post(morning.done.path, morning.done.fields)).fields).toMatchObject({
    what: 'Insulin for rex',
    amount: '2 IU',
    by: ada.account.id,
    time: '2025-06-12T09:00:00+01:00'
  });
  await script.post(rabies.done.path, rabies.done.fields);
  await script.patch(`schedules/${id('insulin')}`, { times: '07:00, 19:00' });
  expect((await due()).map(({ due, status }) => `${due} ${status}`)).toEqual([
    '2025-06-12T08:00 done',
    '2025-06-12T19:00 upcoming'
  ]);
});

test('a set that must not be empty can be filled and replaced', async () => {
  const { script } = await withScript([newPet('rex'), newSchedule('insulin', 'rex')]);
  for (const fields of [{ repeat: 'weekdays', weekdays: ['mon'] }, { weekdays: ['tue'] }]) {
    expect(await script.patch(`schedules/${id('insulin')}`, fields)).toMatchObject({
      status: 200,
      fields
    });
  }
});
