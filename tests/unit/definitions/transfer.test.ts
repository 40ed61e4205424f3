// Definitions and own values on their way to files and other spaces.
import { expect, test } from 'vitest';
import { copyOf } from '$lib/model/copy';
import { listKind } from '$lib/model/definitions/keys';
import { newIdFor } from '$lib/model/ids';
import { planUndo } from '$lib/transfer/plan/undo';
import { writeArchive } from '$lib/transfer/write/archive';
import { writeCsv } from '$lib/transfer/write/csv';
import { Library, listed as report } from '../transfer/library';
import { listed, newChoice, newField, newList, own, shown } from '../../support/definitions';
import { create, id, merge, newPet, trash, update } from '../../support/operations';

const vets = listed('vets');

const RESCUE = [
  newList('vets', 'Vets'),
  newField('phone', 'phone', { kind: vets }),
  newField('cover', 'link', { kind: vets, to: vets }),
  newField('vet', 'link', { to: vets }),
  newField('patients', 'total', { kind: vets, through: `from pet.${own('vet')}`, total: 'count' }),
  newField('tags', 'choices', { name: '🐾' }),
  newField('kind', 'choice', { name: 'Type' }),
  newField('fee', 'number', { name: '=1+1', currency: 'USD', types: ['number', 'text'] }),
  newField('stars', 'rating', { name: '__proto__' }),
  newField('old', 'text'),
  ...['Shy, a little', 'Loud', 'Noisy'].map((name, n) => newChoice(`tag${n}`, 'tags', name)),
  newChoice('stray', 'kind', 'Stray'),
  create(vets, 'ann', { name: 'Ann', [own('phone')]: '555 0100' }),
  create(vets, 'bo', { name: 'Bo', [own('cover')]: id('ann') }),
  update('ann', own('cover'), id('bo')),
  newPet('rex', {
    [own('vet')]: id('ann'),
    [own('tags')]: [id('tag0'), id('tag2')],
    [own('kind')]: id('stray'),
    [own('fee')]: 12.5,
    [own('stars')]: 3,
    [own('old')]: 'Kept'
  }),
  newPet('tom', { [own('fee')]: 'free' }),
  merge('tag2', 'tag1'),
  trash('old')
];

const REX = [
  ['vet', 'Ann'],
  ['🐾', 'Shy, a little, Loud'],
  ['Type', 'Stray'],
  ['=1+1', '$12.50'],
  ['__proto__', '★★★☆☆']
];

const libraryOf = (ops = []) => {
  const library = new Library();
  library.apply(ops);
  return library;
};

const exported = ({ space }) => writeArchive(space.changes.all(), new Date(0), space);
const sorted = (entries) => entries.toSorted(([a], [b]) => (a < b ? -1 : 1));
const expectRex = ({ reader }, recordId = id('rex')) =>
  expect(sorted(Object.entries(shown(reader, recordId)))).toEqual(sorted(REX));

test('an export imports whole into another account, a second time adds nothing, and Undo takes it back', async () => {
  const file = exported(libraryOf(RESCUE));
  const other = new Library();
  const plan = await other.import('all.json', file);
  expect([JSON.parse(file).version, plan.skipped, plan.warnings]).toEqual([2, [], []]);
  expectRex(other);
  expect(shown(other.reader, id('tom'))).toEqual({ '=1+1': '!free' });
  expect(shown(other.reader, id('ann'))).toEqual({ phone: '555 0100', cover: 'Bo', patients: '1' });
  expect(other.space.get(id('rex')).fields[own('old')]).toBe('Kept');
  expect((await other.import('all.json', file)).ops).toEqual([]);

  other.apply(planUndo(plan.ops, other.reader).ops);
  expect([...other.space.changes.all()].filter(({ state }) => state !== 'purged')).toEqual([]);
});

test('without definitions an export is still of version 1', () => {
  expect(JSON.parse(exported(libraryOf([newPet('rex')]))).version).toBe(1);
});

test('it joins the lists, fields and choices of the same names that are there', async () => {
  const other = libraryOf([
    newList('mine', 'vets'),
    newField('doctor', 'link', { name: 'vet', to: listed('mine') }),
    newField('sort', 'text', { name: 'Type' })
  ]);
  await other.import('all.json', exported(libraryOf(RESCUE)));
  expect(other.names('ownList')).toEqual(['vets']);
  expectRex(other);
  expect(shown(other.reader, id('ann')).patients).toBe('1');
});

test('Undo spares a list and a field that have been used since', async () => {
  const other = new Library();
  const { ops } = await other.import('all.json', exported(libraryOf(RESCUE)));
  other.apply([create(vets, 'cy', { name: 'Cy' }), newPet('max', { [own('kind')]: id('stray') })]);
  other.apply(planUndo(ops, other.reader).ops);
  expect([other.names(vets), other.names('pet'), shown(other.reader, id('max'))]).toEqual([
    ['Cy'],
    ['max'],
    { Type: 'Stray' }
  ]);
});

test('the JSON report has own values and lists by name', async () => {
  const { pets, lists } = await report('all.json', exported(libraryOf(RESCUE)));
  expect(pets[0].own).toMatchObject({ vet: 'Ann', '🐾': ['Shy, a little', 'Loud'], '=1+1': 12.5 });
  expect(lists).toEqual([
    {
      name: 'Vets',
      fields: [
        { name: 'Name', type: 'text' },
        { name: 'phone', type: 'phone' },
        { name: 'cover', type: 'link' }
      ],
      rows: [
        { Name: 'Ann', phone: '555 0100', cover: 'Bo' },
        { Name: 'Bo', phone: null, cover: 'Ann' }
      ]
    }
  ]);
});

test('CSV has own columns as text, and reads back with the choices that are lacking', async () => {
  const { reader } = libraryOf(RESCUE);
  const csv = writeCsv(reader, reader.schema.get('pet').kind, [reader.source.get(id('rex'))]);
  expect(csv).toContain(`vet,🐾,Type,'=1+1,__proto__\r\n`);

  const other = libraryOf(
    RESCUE.filter(({ op, kind }) => op === 'create' && ['ownList', 'ownField'].includes(kind))
  );
  const { warnings } = await other.import('pets.csv', csv);
  expect(warnings).toEqual([]);
  expectRex(other, other.all('pet')[0].id);
  expect((await other.import('pets.csv', csv)).ops).toEqual([]);

  await other.import('vets.csv', 'Name,phone\nCy,555 0199\n');
  expect(other.names(vets)).toEqual(['Ann', 'Cy']);
});

test('a copy to another space brings the definitions that it needs, once', () => {
  const [from, to] = [libraryOf(RESCUE), new Library()];
  const copy = (name, withDetails?) => {
    const { id: made, ops } = copyOf(
      from.reader,
      from.space.get(id(name)),
      to.reader,
      newIdFor,
      withDetails
    );
    to.apply(ops);
    return made;
  };
  const first = copy('rex');
  expectRex(to, first);
  const [list] = to.all('ownList');
  const doctors = () =>
    to.all(listKind(list.id)).map((one) => [one.fields.name, shown(to.reader, one.id)]);
  expect(doctors()).toEqual([['Ann', {}]]);

  const again = copy('rex', true);
  expectRex(to, again);
  expect(doctors()).toEqual([
    ['Ann', { phone: '555 0100', cover: 'Bo' }],
    ['Bo', { cover: 'Ann' }]
  ]);
  const tom = copy('tom');
  expect(shown(to.reader, tom)).toEqual({ '=1+1': '!free' });
  expect([to.all('ownList').length, to.all('ownField').length, to.all('ownChoice').length]).toEqual(
    [1, 7, 3]
  );
});
