// One contract for every type that an own field can have.
import { describe, expect, test } from 'vitest';
import { choiceEdit } from '$lib/model/definitions/operations';
import { retyping } from '$lib/model/definitions/retyping';
import { TYPE_LABELS } from '$lib/model/definitions/types';
import { Space } from '../model/space';
import { editField, newChoice, newField, own, shown } from '../../support/definitions';
import { create, id, newPet, trash, update } from '../../support/operations';

const VALUES = {
  text: ['<b>Rex</b>', '<b>Rex</b>', 5],
  longText: ['a\nb', 'a\nb', 5],
  number: [-12.5, '-12.5', '12'],
  date: ['2024-03-31', 'Mar 31, 2024', '2024-02-30'],
  dateTime: ['2024-03-31T14:30', 'Mar 31, 2024, 14:30', '2024-03-31'],
  duration: [185, '3:05', 1.5],
  flag: [true, 'Yes', 'yes'],
  rating: [4, '★★★★☆', 6],
  choice: [id('red'), 'red', id('tom')],
  choices: [[id('red'), id('blue')], 'red, blue', id('red')],
  phone: ['555 0100', '555 0100', 5],
  email: ['a@example.com', 'a@example.com', 'a'],
  url: ['https://example.com/a', 'https://example.com/a', 'javascript:alert(1)'],
  link: [id('tom'), 'tom', id('red')],
  links: [[id('tom'), id('rex')], 'tom, rex', [id('red')]]
};

const spaceWith = (type, more = {}) =>
  new Space(
    newField('it', type, { to: 'pet', ...more }),
    ...['red', 'blue'].map((name) => newChoice(name, 'it')),
    ...['rex', 'tom'].map((name) => newPet(name))
  );

const retype = (space, type) => space.apply(...editField(space.reader, 'it', { type }));

test('every type is tried here, but the one that stores nothing', () => {
  expect([...Object.keys(VALUES), 'total']).toEqual(Object.keys(TYPE_LABELS));
});

describe.each(Object.entries(VALUES))('an own field of type %s', (type, [good, words, bad]) => {
  test('takes its values and no others', () => {
    const space = spaceWith(type);
    expect(space.attempt([update('rex', own('it'), bad)])).toMatchObject({
      code: 'invalid',
      field: own('it')
    });
    space.apply(update('rex', own('it'), good));
    expect(shown(space.reader, id('rex'))).toEqual({ it: words });
  });

  test.each(Object.keys(TYPE_LABELS))('loses nothing by way of %s', (other) => {
    const space = spaceWith(type).apply(update('rex', own('it'), good));
    const before = space.get('rex');
    retype(space, other);
    if (other !== 'total') expect(Object.keys(shown(space.reader, id('rex')))).toEqual(['it']);
    // An edit that was made before the change, and arrives after it.
    space.apply(update('tom', own('it'), good));
    retype(space, type);
    expect(space.get('rex')).toBe(before);
    for (const pet of ['rex', 'tom']) expect(shown(space.reader, id(pet))).toEqual({ it: words });
  });
});

test.each([
  ['text', '12', 'number', '12'],
  ['text', 'about 12', 'number', '!about 12'],
  ['text', '2024-03-31', 'date', 'Mar 31, 2024'],
  ['text', 'RED', 'choice', 'red'],
  ['text', 'red; blue', 'choices', 'red, blue'],
  ['text', 'red, green', 'choices', '!red, green'],
  ['text', 'example.com', 'url', 'https://example.com'],
  ['text', 'No', 'flag', undefined],
  ['text', 'tom', 'link', '!tom'],
  ['number', 4, 'rating', '★★★★☆'],
  ['number', 4.5, 'rating', '!4.5'],
  ['duration', 185, 'text', '3:05'],
  ['date', '2024-03-31', 'dateTime', 'Mar 31, 2024, 00:00'],
  ['choice', id('red'), 'text', 'red'],
  ['choices', [id('red')], 'choice', 'red'],
  ['choices', [id('red'), id('blue')], 'choice', '!red, blue'],
  ['link', id('tom'), 'text', 'tom'],
  ['link', id('tom'), 'links', 'tom']
])('the %s %j reads in type %s as %s', (type, value, other, words) => {
  const space = retype(spaceWith(type).apply(update('rex', own('it'), value)), other);
  expect(shown(space.reader, id('rex')).it).toBe(words);
});

test('before a change, it counts what will not fit, and offers texts as choices', () => {
  const texts = ['Adopted', 'adopted ', 'In care', '12'].map((one) => one.trim());
  const space = new Space(
    newField('it', 'text'),
    newPet('none'),
    ...texts.map((text, n) => newPet(`pet${n}`, { [own('it')]: text }))
  );
  const outcome = (type, takes = true) =>
    retyping(space.reader, space.get('it'), { type }, takes, () => crypto.randomUUID());
  expect(outcome('number')).toEqual({
    values: 4,
    misfits: ['Adopted', 'adopted', 'In care'],
    offered: []
  });
  expect(outcome('choice', false).misfits).toEqual(texts);
  const { misfits, offered } = outcome('choice');
  expect([misfits, offered.map(({ fields }) => fields.name)]).toEqual([
    [],
    ['Adopted', 'In care', '12']
  ]);

  // The texts follow their choices through a rename and a merge.
  retype(space, 'choice').apply(...offered);
  const [adopted, inCare] = offered.map((op) => space.reader.source.get(op.id));
  space.apply(...choiceEdit(adopted, { name: 'Rehomed' }), {
    op: 'merge',
    id: inCare.id,
    into: adopted.id
  });
  expect(texts.map((_, n) => shown(space.reader, id(`pet${n}`)).it)).toEqual([
    'Rehomed',
    'Rehomed',
    'Rehomed',
    '12'
  ]);
});

test('a number is shown with its unit or currency and its decimals', () => {
  const space = new Space(
    newField('mass', 'number', { unit: 'kg', decimals: 1 }),
    newField('fee', 'number', { currency: 'USD' }),
    newPet('rex', { [own('mass')]: 4, [own('fee')]: 1250.5 })
  );
  expect(shown(space.reader, id('rex'))).toEqual({ mass: '4.0 kg', fee: '$1,250.50' });
});

test('totals are worked out over links in either direction, and follow the trash', () => {
  const total = (name, of, more = {}) =>
    newField(name, 'total', { kind: 'owner', through: 'from pet.owner', total: name, of, ...more });
  const pet = (name, fee, birthDate) =>
    newPet(name, { owner: id('sophie'), [own('fee')]: fee, birthDate });
  const space = new Space(
    create('owner', 'sophie', { name: 'Sophie', phone: '555 0100' }),
    newField('fee', 'number', { unit: 'kr' }),
    ...['count', 'sum', 'average', 'least', 'most', 'latest'].map((name) =>
      total(name, own('fee'))
    ),
    total('youngest', 'birthDate', { total: 'latest' }),
    newField('call', 'total', { through: 'to pet.owner', total: 'latest', of: 'phone' }),
    ...[
      pet('rex', 0.1, '2020-01-01'),
      pet('tom', 0.2, '2019-01-01'),
      pet('max', undefined, '2018-01-01')
    ]
  );
  expect(shown(space.reader, id('sophie'))).toEqual({
    ...{ count: '3', sum: '0.3 kr', average: '0.15 kr', least: '0.1 kr', most: '0.2 kr' },
    ...{ latest: '0.1 kr', youngest: 'Jan 1, 2020' }
  });
  expect(shown(space.reader, id('max'))).toEqual({ call: '555 0100' });
  expect(space.attempt([update('sophie', own('sum'), 1)])?.code).toBe('invalid');
  space.apply(trash('rex'), trash('fee'));
  expect(shown(space.reader, id('sophie'))).toEqual({ count: '2', youngest: 'Jan 1, 2019' });
});
