import { number, partOf, position, text } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';

export const ingredient = kind({
  name: 'ingredient',
  singular: 'ingredient',
  plural: 'ingredients',
  path: 'ingredients',
  slugged: true,
  unique: ['name'],
  public: ['name'],
  fields: { name: text('Name', { required: true }) }
});

export const recipe = kind({
  name: 'recipe',
  singular: 'recipe',
  plural: 'recipes',
  path: 'recipes',
  slugged: true,
  publishable: true,
  public: ['name', 'servings', 'steps'],
  fields: {
    name: text('Name', { required: true, aliases: ['title'] }),
    servings: number('Servings', { min: 1, max: 1_000, whole: true, aliases: ['serves', 'yield'] }),
    steps: text('Steps', {
      style: 'paragraphs',
      merges: true,
      hint: 'One step to a line.',
      aliases: ['directions', 'instructions', 'method']
    })
  },
  rows: {
    lines: {
      label: 'Ingredients',
      kind: 'ingredientLine',
      field: 'recipe',
      atLeastOne: 'A recipe needs at least one ingredient.'
    }
  },
  form: { first: ['name', 'servings', 'lines'] },
  summary: ['lines'],
  sorts: ['servings']
});

export const ingredientLine = kind({
  name: 'ingredientLine',
  singular: 'ingredient line',
  plural: 'ingredient lines',
  public: ['amount', 'brand', 'ingredient'],
  fields: {
    recipe: partOf('Recipe', 'recipe'),
    amount: text('Amount', { aliases: ['quantity'] }),
    brand: text('Brand'),
    ingredient: partOf('Ingredient', 'ingredient'),
    position: position('Position')
  },
  form: { first: ['amount', 'ingredient'], links: { ingredient: { by: 'name' } } }
});

export const collection: Collection = {
  name: 'recipes',
  label: 'Recipes',
  rank: 30,
  kinds: [ingredient, recipe, ingredientLine]
};

export type Recipe = RecordOf<typeof recipe>;
export type IngredientLine = RecordOf<typeof ingredientLine>;
