import { inOrder } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import { ingredientLine, type IngredientLine, type Recipe } from './kinds';

export const linesOf = (reader: Reader, { id }: Recipe): IngredientLine[] =>
  inOrder(reader.referring(ingredientLine, 'recipe', id));

/** One to a line, without the numbers or bullets that they may have been pasted with. */
export const stepsOf = ({ fields }: Recipe): string[] =>
  (fields.steps ?? '')
    .split('\n')
    .flatMap((line) => line.trim().replace(/^(\d+[.)]|[-*•])\s+/, '') || []);
