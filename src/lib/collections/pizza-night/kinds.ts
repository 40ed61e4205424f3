import { text } from '$lib/model/fields';
import { kind, type Collection } from '$lib/model/kind';

export const topping = kind({
  name: 'topping',
  singular: 'topping',
  plural: 'toppings',
  path: 'toppings',
  slugged: true,
  unique: ['name'],
  fields: { name: text('Name', { required: true }) }
});

export const collection: Collection = {
  name: 'pizza-night',
  label: 'Pizza night',
  rank: 140,
  kinds: [topping]
};
