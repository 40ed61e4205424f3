import { expect, test } from 'vitest';
import { limits } from '$lib/model/limits';
import { operationsToReach } from '$lib/model/recreate';
import { kindAt } from '$lib/ui/addresses';
import { Space } from '../model/space';
import { listed, newChoice, newField, newList, own, shown } from '../../support/definitions';
import {
  add,
  create,
  id,
  merge,
  newPet,
  purge,
  remove,
  restore,
  times,
  trash,
  update
} from '../../support/operations';

const erase = (name) => [trash(name), purge(name)];
const book = (name, fields = {}, list = 'books') => create(listed(list), name, { name, ...fields });

test('a field in the trash hides its values, and a purge leaves no trace of them', () => {
  const space = new Space(
    newField('tags', 'text'),
    newPet('rex'),
    update('rex', own('tags'), 'Secret'),
    update('rex', own('tags'), 'Hidden')
  );
  space.apply(trash('tags'));
  expect(shown(space.reader, id('rex'))).toEqual({});
  space.apply(restore('tags'));
  expect(shown(space.reader, id('rex'))).toEqual({ tags: 'Hidden' });
  space.apply(...erase('tags'));
  expect(JSON.stringify(space.get('rex'))).not.toMatch(/Secret|Hidden|own_/);
  expect(space.attempt([update('rex', own('tags'), 'Late')])).toMatchObject({
    code: 'purged',
    field: own('tags')
  });
  expect(space.attempt([update('rex', own('tags'), null)])).toBeUndefined();
  expect(space.resend(1, newPet('old', { [own('tags')]: 'Old' }))).toBeUndefined();
  expect(space.get('old').fields).toEqual({ name: 'old' });
});

test.each([
  ['renamed the field', [update('status', 'name', 'State', 'status')]],
  ['made it required', [update('status', 'required', true)]],
  [
    'changed its type',
    [update('status', 'type', 'number', 'choices'), add('status', 'types', 'number')]
  ],
  ['deleted it', [trash('status')]],
  ['renamed the choice', [update('new', 'name', 'Fresh', 'new')]],
  ['deleted the choice', [trash('new')]],
  ['merged the choice', [merge('new', 'old')]]
])('waiting edits land though someone has %s', (_, change) => {
  const space = new Space(
    newField('status', 'choices'),
    newChoice('new', 'status'),
    newChoice('old', 'status'),
    newPet('rex'),
    ...change
  );
  space.apply(
    add('rex', own('status'), id('new')),
    newPet('tom', { [own('status')]: [id('new')] }),
    newPet('bare')
  );
  expect([
    space.get('rex').fields[own('status')].length,
    space.get('tom').fields[own('status')].length
  ]).toEqual([1, 1]);
  space.apply(remove('rex', own('status'), id('new')));
  expect(space.get('rex').fields).toEqual({ name: 'rex' });
});

test('a value waits for its definition, and is refused for a purged choice or another list’s field', () => {
  const space = new Space(
    newField('status', 'choice'),
    newChoice('gone', 'status'),
    ...erase('gone'),
    create('owner', 'sophie', { name: 'S' })
  );
  const codeOf = (op) => space.attempt([op])?.code;
  expect(space.attempt([newPet('rex', { [own('later')]: 1 })])).toMatchObject({
    code: 'missing',
    other: id('later')
  });
  expect(space.attempt([book('emma')])).toMatchObject({ code: 'missing', other: id('books') });
  expect(codeOf(newPet('rex', { [own('status')]: id('gone') }))).toBe('purged');
  expect(codeOf(newPet('rex', { [own('sophie')]: 1 }))).toBe('invalid');
  expect(codeOf(newPet('rex', { own_: 1 }))).toBe('invalid');
  expect(codeOf(update('sophie', own('status'), id('gone')))).toBe('invalid');
  expect(codeOf(create(listed('sophie'), 'emma', { name: 'Emma' }))).toBe('invalid');
  expect(codeOf(update('status', 'kind', 'owner', 'pet'))).toBe('invalid');
  expect(codeOf(newField('dose', 'text', { kind: 'healthRecord' }))).toBe('invalid');
});

test('adding to a set keeps what the field held under its earlier type', () => {
  const space = new Space(
    newField('it', 'number', { types: ['number', 'text', 'choices'] }),
    newChoice('red', 'it'),
    newPet('rex', { [own('it')]: 5 }),
    newPet('tom', { [own('it')]: 'five' })
  );
  space.apply(remove('rex', own('it'), id('red')));
  expect(space.get('rex').fields[own('it')]).toBe(5);
  space.apply(add('rex', own('it'), id('red')), add('tom', own('it'), id('red')));
  expect(space.get('rex').reviews).toEqual([{ field: own('it'), value: 5 }]);
  expect(space.get('tom').fields[own('it')]).toEqual(['five', id('red')]);
});

test.each(['__proto__', 'constructor', '<b>', '=1+1', '🐾', 'toString'])(
  'a field, a choice and a list may be called %s',
  (name) => {
    const space = new Space(
      newList('books', name),
      newField('it', 'choice', { name, kind: listed('books') }),
      newChoice('one', 'it', name),
      book('emma', { [own('it')]: id('one') })
    );
    expect(Object.entries(shown(space.reader, id('emma')))).toEqual([[name, name]]);
    expect(
      kindAt(space.reader, decodeURIComponent(space.reader.schema.get(listed('books')).kind.path))
        .name
    ).toBe(listed('books'));
  }
);

test.each([
  ['pet', 'name', 'Name'],
  ['pet', 'BIRTH  date', 'Birth date'],
  ['owner', 'pets', 'Pets'],
  [listed('books'), 'name', 'Name']
])('a %s cannot have a field called %s', (kind, name, label) => {
  const space = new Space(newList('books'), newField('other', 'text', { kind }));
  const message = `There is already a built-in field called ${label}. Choose another name.`;
  expect(space.attempt([newField('it', 'text', { kind, name })])).toMatchObject({
    message,
    field: 'name'
  });
  expect(space.attempt([update('other', 'name', name)])).toMatchObject({ message });
});

test.each([
  [limits.listsPerSpace, (n) => newList(`l${n}`), 'A space can have 200 lists'],
  [limits.ownFieldsPerKind - 1, (n) => newField(`f${n}`, 'text'), 'A list can have 200 fields'],
  [limits.choicesPerField, (n) => newChoice(`c${n}`, 'status'), 'A field can have 1,000 choices']
])('past %i more, one is refused', (most, make, message) => {
  const space = new Space(newField('status', 'choice'), ...times(most, make));
  expect(space.attempt([make('more')])).toMatchObject({
    code: 'limit',
    message: expect.stringContaining(message)
  });
  // One that is there already takes no room.
  expect(space.attempt([{ ...make(0), id: id('again') }])).toBeUndefined();
});

test('a list that is restored onto its name brings its records, fields and choices along', () => {
  const made = (list, fields) => [
    newList(list, 'Books'),
    newField(`st${list}`, 'choice', { name: 'Status', kind: listed(list) }),
    newChoice(`rd${list}`, `st${list}`, 'Read'),
    book(`of${list}`, { [own(`st${list}`)]: id(`rd${list}`), ...fields }, list)
  ];
  const space = new Space(
    ...made('old'),
    newField('gift', 'link', { to: listed('old') }),
    newPet('rex', { [own('gift')]: id('ofold') }),
    trash('old')
  );
  expect(shown(space.reader, id('rex'))).toEqual({});
  space.apply(...made('new'), restore('old'), book('late', { [own('stold')]: id('rdold') }, 'old'));
  expect(space.visible(listed('new'))).toEqual(['late', 'ofnew', 'ofold']);
  for (const name of ['late', 'ofnew', 'ofold'])
    expect(shown(space.reader, id(name))).toEqual({ Status: 'Read' });
  expect([space.visible('ownField'), space.visible('ownChoice')]).toEqual([
    ['gift', 'stnew'],
    ['rdnew']
  ]);
  expect(shown(space.reader, id('rex'))).toEqual({ gift: 'ofold' });

  space.apply(...erase('new'));
  expect(
    space.records
      .filter(({ state }) => !state)
      .map(({ kind }) => kind)
      .sort()
  ).toEqual(['ownField', 'pet']);
  expect(space.attempt([book('later', {}, 'old')])?.message).toBe('Its list was deleted for good.');
});

test('a merge of two records keeps the own values of both, and links follow it', () => {
  const space = new Space(
    ...[
      newField('one', 'text'),
      newField('two', 'text'),
      newField('friend', 'links', { to: 'pet' })
    ],
    newPet('rex', { [own('one')]: 'A' }),
    newPet('twin', { [own('one')]: 'B', [own('two')]: 'C' }),
    newPet('tom', { [own('friend')]: [id('twin'), id('rex')] }),
    newPet('max', { [own('friend')]: [id('twin')] }),
    merge('twin', 'rex')
  );
  const { reader } = space;
  expect([shown(reader, id('rex')), shown(reader, id('tom'))]).toEqual([
    { one: 'A', two: 'C' },
    { friend: 'rex' }
  ]);
  expect(space.get('rex').reviews).toEqual([{ field: own('one'), value: 'B' }]);
  const friends = reader.referring(reader.schema.get('pet').kind, own('friend'), id('rex'));
  expect(friends.map(({ fields }) => fields.name).sort()).toEqual(['max', 'tom']);
});

test('what a restored server lacks is put back with its definitions, also where links go round', () => {
  const space = new Space(
    newList('books'),
    newField('next', 'link', { kind: listed('books'), to: listed('books') }),
    book('one'),
    book('two', { [own('next')]: id('one') }),
    update('one', own('next'), id('two'))
  );
  const restored = new Space();
  expect(
    restored.attempt(operationsToReach(restored.reader, space.records.toReversed()))
  ).toBeUndefined();
  expect(['one', 'two'].map((name) => shown(restored.reader, id(name)).next)).toEqual([
    'two',
    'one'
  ]);
});
