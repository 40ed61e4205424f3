// Filtering, sorting, grouping and summing up a list.
import { expect, test } from 'vitest';
import { grouped, sorted } from '$lib/ui/list/sorting';
import { summarise } from '$lib/ui/table/summaries';
import { filtered, isComplete, operatorOf, readCondition } from '$lib/ui/views/conditions';
import { newChoice, newField, own } from '../../support/definitions';
import { create, id, merge, newPet, trash, update } from '../../support/operations';
import { Library } from '../transfer/library';

const [fee, tags, stage, chipped] = ['fee', 'tags', 'stage', 'chipped'].map(own);

const library = new Library();
library.apply([
  newField('fee', 'number', { types: ['number', 'text'] }),
  newField('tags', 'choices'),
  newField('stage', 'choice'),
  newField('chipped', 'flag'),
  ...['shy', 'loud', 'noisy'].map((name) => newChoice(name, 'tags')),
  ...['new', 'fostered'].map((name) => newChoice(name, 'stage')),
  ...['lee1', 'lee2', 'gone'].map((name) => create('owner', name, { name: name.slice(0, 3) })),
  newPet('ash', { owner: id('lee1'), birthDate: '2025-06-10', [fee]: 10.1, [tags]: [id('shy')] }),
  newPet('bo', { owner: id('lee2'), birthDate: '2025-06-17', [fee]: 9.2, breed: 'Löwchen' }),
  newPet('cy', { owner: id('gone'), birthDate: '2025-06-09', [fee]: 'free', [stage]: id('new') }),
  newPet('di', { [tags]: [id('shy'), id('noisy')], [stage]: id('fostered'), [chipped]: true }),
  merge('noisy', 'loud'),
  trash('gone')
]);
const { reader } = library;
const { kind } = reader.schema.get('pet');
const pets = library.all('pet');
const names = (records) => records.map(({ fields }) => fields.name).join(' ');

function matching(texts, matchesAny = false) {
  const filters = texts.map(readCondition).flatMap((one) => {
    const of = kind.fields[one.field];
    const how = operatorOf(of, one);
    return isComplete(how, one.value) ? { ...one, of, how } : [];
  });
  return names(filtered(reader, pets, filters, { matchesAny, today: '2025-06-10' }));
}

test.each([
  ['breed.contains.LOW', 'bo'],
  ['breed.lacks.low', 'ash cy di'],
  ['name.starts.a', 'ash'],
  ['name.is.b', ''],
  ['birthDate.before.2025-06-10', 'cy'],
  ['birthDate.next.7', 'ash bo'],
  ['birthDate.next.6', 'ash'],
  ['birthDate.last.1', 'ash cy'],
  ['birthDate.past', 'cy'],
  [`${fee}.more.9.2`, 'ash'],
  [`${fee}.most.9.2`, 'bo'],
  // A value that does not fit its type is still a value.
  [`${fee}.empty`, 'di'],
  [`${tags}.any.${id('shy')}`, 'ash di'],
  [`${tags}.all.${id('shy')}.${id('loud')}`, 'di'],
  [`${tags}.none.${id('noisy')}`, 'ash bo cy'],
  [`${chipped}.empty`, 'ash bo cy'],
  [`owner.any.${id('lee2')}`, 'bo'],
  ['owner.contains.lee', 'ash bo'],
  ['owner.empty', 'cy di'],
  [`${fee}.more.`, 'ash bo cy di'],
  ['birthDate.next.soon', 'ash bo cy di']
])('%s matches "%s"', (condition, expected) => {
  expect(matching([condition])).toBe(expected);
});

test('conditions combine with all or any', () => {
  const conditions = [`${fee}.more.10`, `${tags}.filled`];
  expect([matching(conditions), matching(conditions, true)]).toEqual(['ash', 'ash di']);
});

test('an operator of another type, or of every object, is none', () => {
  for (const operator of ['before', 'constructor'])
    expect(operatorOf(kind.fields.breed, { field: 'breed', operator, value: '' })).toBeUndefined();
});

test('numbers sort by size, choices as they were ordered, and empty values last either way', () => {
  const order = (by, reversed) => names(sorted(reader, kind, pets, by, reversed));
  expect([order(fee, false), order(fee, true)]).toEqual(['bo ash cy di', 'cy ash bo di']);
  expect([order(stage, false), order(stage, true)]).toEqual(['cy di ash bo', 'di cy ash bo']);
});

test('two owners of one name are two groups, and one in the trash is none', () => {
  const groups = grouped(reader, pets, ['owner', kind.fields.owner]);
  expect(groups.map(({ title, records }) => `${title}: ${names(records)}`)).toEqual([
    'lee: ash',
    'lee: bo',
    'No owner: cy di'
  ]);
});

test('a footer counts what is filled in, and adds up only numbers', async () => {
  const summary = (how) => summarise(reader, pets, [fee, kind.fields[fee]], how);
  expect(await Promise.all(['count', 'sum', 'average'].map(summary))).toEqual([
    '3',
    '19.3',
    '9.65'
  ]);
});

test('a second look at a list sees a value that has changed', () => {
  const other = new Library();
  other.apply([newPet('ash', { breed: 'Collie' }), newPet('bo', { breed: 'Pug' })]);
  const order = () => names(sorted(other.reader, kind, other.all('pet'), 'breed', false));
  expect(order()).toBe('ash bo');
  other.apply([update('bo', 'breed', 'Boxer', 'Pug')]);
  expect(order()).toBe('bo ash');
});
