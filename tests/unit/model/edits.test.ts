import { describe, expect, test } from 'vitest';
import { pet } from '$lib/collections/pets/kinds';
import { editOperations } from '$lib/model/recreate';
import {
  add,
  create,
  dismiss,
  id,
  newEntry,
  newPet,
  remove,
  update
} from '../../support/operations';
import { Space } from './space';

const household = () =>
  new Space(
    create('owner', 'ann', { name: 'Ann' }),
    create('owner', 'ben', { name: 'Ben' }),
    newPet('rex', { owner: id('ann'), colour: 'Brown', microchips: ['1'] })
  );

const visit = (name: string, fields = {}) =>
  create('healthRecord', name, {
    pet: id('rex'),
    type: 'visit',
    name: 'Check',
    date: '2024-05-05',
    ...fields
  });

describe('a create', () => {
  test('notes its author and time, and stores no empty value or repeated member', () => {
    const space = new Space(newPet('rex', { breed: '', microchips: ['1', '1'], owner: '' }));
    expect(space.get('rex')).toEqual({
      id: id('rex'),
      kind: 'pet',
      fields: { name: 'rex', microchips: ['1'] },
      author: 'the-author',
      created: 10,
      updated: 10
    });
  });

  test('that arrives again undoes no edit made since', () => {
    const space = new Space(newPet('rex'), update('rex', 'name', 'Max', 'rex'), newPet('rex'));
    expect(space.get('rex').fields).toEqual({ name: 'Max' });
  });
});

describe('a mutation lands whole or not at all', () => {
  const form = [
    create('owner', 'cat', { name: 'Cat' }),
    update('rex', 'owner', id('cat'), id('ann')),
    newPet('tom', { owner: id('cat') })
  ];

  test('an owner with a ticked pet and a new one', () => {
    const space = household();
    expect(space.attempt(form)).toBeUndefined();
    expect(space.reader.referring(pet, 'owner', id('cat'))).toHaveLength(2);
  });

  test.each([
    ['an unknown kind', create('dragon', 'new'), { code: 'invalid' }],
    ['a kind called __proto__', create('__proto__', 'new'), { code: 'invalid' }],
    ['an unknown field', newPet('new', { wings: 2 }), { code: 'invalid' }],
    ['a field called __proto__', update('rex', '__proto__', 'x'), { code: 'invalid' }],
    ['a field called constructor', add('rex', 'constructor', 'x'), { code: 'invalid' }],
    ['no name', create('pet', 'new'), { field: 'name', message: 'Name is required.' }],
    ['a name taken away', update('rex', 'name', null), { field: 'name', id: id('rex') }],
    ['a bad value', update('rex', 'sex', 'yes'), { code: 'invalid', field: 'sex' }],
    ['a broken rule across fields', visit('new', { due: '2024-05-04' }), { field: 'due' }],
    ['the id of another kind', newPet('ann'), { code: 'invalid' }],
    ['a reference to the wrong kind', update('rex', 'owner', id('rex')), { field: 'owner' }],
    ['a reference to nothing', update('rex', 'owner', id('who')), { other: id('who') }],
    ['an edit of nothing', update('who', 'name', 'x'), { code: 'missing', other: id('who') }],
    ['a whole set overwritten', update('rex', 'microchips', ['2']), { field: 'microchips' }],
    ['an add to what is not a set', add('rex', 'owner', id('ben')), { field: 'owner' }]
  ])('with %s, nothing changes', (_, op, refusal) => {
    const space = household();
    expect(space.attempt([...form, op])).toMatchObject(refusal);
    expect(space.records).toEqual(household().records);
  });

  test('two edits that are each fine may not break a rule together', () => {
    const space = household().apply(visit('visit'), update('visit', 'due', '2024-06-01'));
    const later = update('visit', 'date', '2024-07-01', '2024-05-05');
    expect(space.attempt([later])).toMatchObject({ code: 'invalid', field: 'due' });
  });
});

describe('two edits of one field', () => {
  const colour = (value, seen) => update('rex', 'colour', value, seen);

  test.each([
    ['the second saw the first', [colour('Red', 'Brown'), colour('Tan', 'Red')], 'Tan', undefined],
    ['neither saw the other', [colour('Red', 'Brown'), colour('Tan', 'Brown')], 'Tan', ['Red']],
    ['both say the same', [colour('Red', 'Brown'), colour('Red', 'Brown')], 'Red', undefined],
    ['the first cleared it', [colour(null, 'Brown'), colour('Tan', 'Brown')], 'Tan', [null]],
    ['the second clears it', [colour('Red', 'Brown'), colour(null, 'Brown')], undefined, ['Red']],
    [
      'the loser is put back',
      [colour('Red', 'Brown'), colour('Tan', 'Brown'), colour('Red', 'Tan')],
      'Red',
      undefined
    ],
    [
      'the winner is kept',
      [colour('Red', 'Brown'), colour('Tan', 'Brown'), dismiss('rex', 'colour', 'Red')],
      'Tan',
      undefined
    ]
  ])('when %s', (_, ops, stands, reviewed) => {
    const space = household().apply(...ops);
    const { fields, reviews } = space.get('rex');
    expect(fields.colour).toBe(stands);
    expect(reviews).toEqual(reviewed?.map((value) => ({ field: 'colour', value })));
  });

  test('a position that lost is not kept for review', () => {
    const space = new Space(
      create('song', 'song', { name: 'Hello' }),
      create('playlist', 'list', { name: 'Trip' }),
      newEntry('entry', 'list', 'song'),
      ...['a1', 'a2'].map((position) => update('entry', 'position', position, 'a0'))
    );
    expect(space.get('entry').fields.position).toBe('a2');
    expect(space.get('entry').reviews).toBeUndefined();
  });
});

describe('ticks', () => {
  test('adds and removes touch only the members that they name', () => {
    const chips = [add('rex', 'microchips', '2'), add('rex', 'microchips', '__proto__', '2')];
    const space = household().apply(...chips, remove('rex', 'microchips', '1', '9'));
    expect(space.get('rex').fields.microchips).toEqual(['2', '__proto__']);
  });

  test('an emptied set is absent', () => {
    const space = household().apply(remove('rex', 'microchips', '1'));
    expect(space.get('rex').fields).not.toHaveProperty('microchips');
  });

  test('unticking a pet clears its owner only if that is still this owner', () => {
    const untick = remove('rex', 'owner', id('ann'));
    expect(household().apply(untick).get('rex').fields.owner).toBeUndefined();
    const moved = household().apply(update('rex', 'owner', id('ben'), id('ann')), untick);
    expect(moved.get('rex').fields.owner).toBe(id('ben'));
  });

  test('a form sends only what changed, each value with the one that was seen', () => {
    const seen = { name: 'Rex', colour: 'Brown', microchips: ['1', '2'] };
    expect(editOperations(pet, id('rex'), seen, { ...seen, microchips: ['2', '1'] })).toEqual([]);
    expect(editOperations(pet, id('rex'), seen, { name: 'Rex', microchips: ['2', '3'] })).toEqual([
      update('rex', 'colour', null, 'Brown'),
      remove('rex', 'microchips', '1'),
      add('rex', 'microchips', '3')
    ]);
  });
});
