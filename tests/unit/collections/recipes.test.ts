import { expect, test } from 'vitest';
import { stepsOf } from '$lib/collections/recipes/cooking';
import { scaled } from '$lib/collections/recipes/scaling';
import { inBatches } from '$lib/model/mutation';
import { operationsToReach } from '$lib/model/recreate';
import { planUndo } from '$lib/transfer/plan/undo';
import { writeArchive } from '$lib/transfer/write/archive';
import { create, id, purge, restore, times, trash, update } from '../../support/operations';
import { Space } from '../model/space';
import { Library, listed } from '../transfer/library';

test.each([
  ['200 g', 1.5, '300 g'],
  ['1 1/2 tbsp', 0.5, '¾ tbsp'],
  ['1½ cups', 3, '4½ cups'],
  ['½', 2, '1'],
  ['2-3 cloves', 2, '4-6 cloves'],
  ['2 × 400 g', 2, '4 × 400 g'],
  ['1,5 l', 0.5, '0.75 l'],
  ['1,000 g', 0.5, '500 g'],
  ['0,125 l', 2, '0.25 l'],
  ['1-1/2 cups', 2, '3 cups'],
  ['1 and 1/2 cups', 2, '3 cups'],
  ['1-1 1/2 cups', 2, '2-3 cups'],
  ['1/2-3/4 cup', 2, '1-1½ cup'],
  ['⅜ cup', 2, '¾ cup'],
  ['.5 tsp', 2, '1 tsp'],
  ['2 or 3', 2, '4 or 6'],
  ['2 tbsp to 3 tbsp', 2, '4 tbsp to 6 tbsp'],
  ['1 lb 4 oz', 2, '2 lb 8 oz'],
  ['1 lb 12 oz', 2, '3 lb 8 oz'],
  ['1 cup (240 ml)', 2, '2 cup (480 ml)'],
  ['200g/7oz', 0.5, '100g/3½oz'],
  ['1 cup plus 2 tbsp', 2, '2 cup plus 4 tbsp'],
  ['about 2 cups', 2, 'about 4 cups'],
  ['juice of 1', 3, 'juice of 3'],
  ['1 (14 oz) can', 2, '2 (14 oz) can'],
  ['2 cans (400 g each)', 2, '4 cans (400 g each)'],
  ['1.000 g', 2, '2000 g'],
  ['1,250 kg', 2, '2.5 kg'],
  ['a pinch', 1, 'a pinch'],
  ['', 2, '']
])('%s times %d is %s', (amount, factor, expected) =>
  expect(scaled(amount, factor)).toBe(expected)
);

test.each([
  ...['a pinch', 'two', '1 can (400 g)', '1 400 g can', '2 14-oz cans', '9-inch', '2%', 'type 405'],
  ...['1 cup and a half', '11/2 cups', '1,000', '2 × 400 g or 1 kg', '1/0']
])('%s is not scaled, rather than scaled in part', (amount) =>
  expect(scaled(amount, 2)).toBeUndefined()
);

test('steps lose their numbers and not their amounts', () => {
  const steps = '1. Mix\n\n 2) Rest\r\n- Bake\n1.5 hours later, eat';
  expect(stepsOf({ fields: { steps } })).toEqual(['Mix', 'Rest', 'Bake', '1.5 hours later, eat']);
});

const line = (name, recipe = 'soup', ingredient = 'salt') =>
  create('ingredientLine', name, {
    recipe: id(recipe),
    ingredient: id(ingredient),
    position: 'a0'
  });
const salt = create('ingredient', 'salt', { name: 'Salt' });
const soup = create('recipe', 'soup', { name: 'Soup' });
const NO_LINE = {
  code: 'invalid',
  field: 'lines',
  message: 'A recipe needs at least one ingredient.'
};

test('a recipe starts with a line, and never loses its last', () => {
  const space = new Space(salt);
  expect(space.attempt([soup])).toMatchObject(NO_LINE);
  expect(space.attempt([soup, line('one'), line('two')])).toBeUndefined();
  space.apply(trash('one'));
  expect(space.attempt([trash('two')])).toMatchObject(NO_LINE);
  expect(space.attempt([trash('salt'), purge('salt')])).toMatchObject(NO_LINE);
  const stew = [create('recipe', 'stew', { name: 'Stew' }), line('own', 'stew')];
  expect(space.attempt([...stew, update('two', 'recipe', id('stew'))])).toMatchObject(NO_LINE);
  expect(space.attempt([trash('two'), line('three')])).toBeUndefined();
  space.apply(trash('soup'), purge('soup'), trash('salt'), purge('salt'));
});

test('a recipe in the trash keeps a line to come back with', () => {
  const space = new Space(salt);
  space.attempt([soup, line('one')]);
  space.apply(trash('soup'), trash('salt'));
  expect(space.attempt([purge('salt')])?.message).toContain('That holds in the trash too');
  space.apply(restore('salt'), trash('one'));
  expect(space.attempt([purge('one')])).toMatchObject({ field: 'lines' });
  expect(space.attempt([restore('soup')])).toMatchObject(NO_LINE);
  expect(space.attempt([restore('soup'), restore('one')])).toBeUndefined();
  space.apply(trash('soup'), trash('salt'));
  expect(space.attempt([purge('salt'), purge('soup')])).toBeUndefined();
});

test('hundreds of recipes are imported, put back and undone in batches that each hold', async () => {
  const library = new Library();
  library.apply([
    salt,
    ...times(700, (n) => [
      create('recipe', `r${n}`, { name: `R${n}` }),
      line(`l${n}`, `r${n}`),
      line(`m${n}`, `r${n}`)
    ]).flat()
  ]);
  const records = [...library.space.changes.all()];

  const other = new Library();
  const { ops } = await other.import('a.json', writeArchive(records, new Date(0)));
  expect([...inBatches(ops)].length).toBeGreaterThan(3);
  expect(other.state()).toEqual(library.state());
  other.apply(planUndo(ops, other.reader).ops);
  expect(other.state()).toEqual({});

  const restored = new Library();
  restored.apply(operationsToReach(restored.reader, records));
  expect(restored.state()).toEqual(library.state());
});

test('a table of recipes gives their lines, and one without any is skipped', async () => {
  const found = await listed(
    'a.csv',
    'Name,Servings,Ingredients\nSoup,2,"1 kg | Leeks; | Brine Co | Salt; Water"\nAir,1,\n'
  );
  expect(found.ingredientLines).toMatchObject([
    { recipe: 'Soup', amount: '1 kg', brand: null, ingredient: 'Leeks' },
    { amount: null, brand: 'Brine Co', ingredient: 'Salt' },
    { amount: null, brand: null, ingredient: 'Water' }
  ]);
  expect(found.skipped).toEqual([{ where: 'recipe “Air”', reason: NO_LINE.message }]);
});
