import type { Sample } from '../sample';
import { topping } from './kinds';

export const sample: Sample = (add) => {
  const names =
    'Artichoke, Basil, Chilli, Gorgonzola, Mushrooms, Olives, Pineapple, Red onion, Salami';
  for (const name of names.split(', ')) add(topping, { name });
};
