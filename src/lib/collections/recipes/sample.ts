import { positionsAfter } from '$lib/model/positions';
import type { Sample } from '../sample';
import { ingredient, ingredientLine, recipe } from './kinds';

export const sample: Sample = (add) => {
  const pantry = new Map<string, string>();
  const write = (name: string, servings: number, lines: string[][], steps: string[]): void => {
    const id = add(recipe, { name, servings, steps: steps.join('\n') });
    positionsAfter([], lines.length).forEach((position, index) => {
      const [amount, what = '', brand] = lines[index] ?? [];
      if (!pantry.has(what)) pantry.set(what, add(ingredient, { name: what }));
      add(ingredientLine, {
        recipe: id,
        amount,
        ingredient: pantry.get(what),
        position,
        ...(brand && { brand })
      });
    });
  };

  write(
    'Pancakes',
    4,
    [
      ['200 g', 'Flour', 'Old Mill'],
      ['2', 'Eggs'],
      ['400 ml', 'Milk'],
      ['1 1/2 tbsp', 'Butter'],
      ['a pinch', 'Salt']
    ],
    [
      'Whisk the flour, salt, eggs and milk until smooth.',
      'Let the batter rest for 20 minutes.',
      'Melt a little butter in a hot pan, and pour in a thin layer.',
      'Turn it when the edge lifts, and give the other side half a minute.'
    ]
  );
  write(
    'Tomato soup',
    2,
    [
      ['1', 'Onion'],
      ['2 tbsp', 'Butter'],
      ['800 g', 'Tomatoes'],
      ['1/2 tsp', 'Salt']
    ],
    [
      'Soften the chopped onion in the butter.',
      'Add the tomatoes, the salt and a cup of water, and simmer for 25 minutes.',
      'Blend until smooth.'
    ]
  );
};
