import { date, number, reference, text } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';

export const gearCategory = kind({
  name: 'gearCategory',
  singular: 'gear category',
  plural: 'gear categories',
  path: 'gear-categories',
  slugged: true,
  unique: ['name'],
  fields: { name: text('Name', { required: true }) }
});

export const component = kind({
  name: 'component',
  singular: 'component',
  plural: 'components',
  path: 'components',
  fields: {
    name: text('Name', { required: true, aliases: ['part'] }),
    category: reference('Category', 'gearCategory'),
    brand: text('Brand', { aliases: ['make', 'manufacturer'] }),
    weight: number('Weight', { min: 0, max: 100_000, unit: 'g', hint: 'In grams.' }),
    price: number('Price', {
      min: 0,
      max: 10_000_000,
      money: true,
      decimals: 2,
      aliases: ['cost']
    }),
    fitted: date('Date fitted')
  },
  form: { links: { category: { create: 'New category' } } },
  summary: ['brand', 'weight', 'price', 'fitted'],
  sorts: ['weight', 'price', 'fitted'],
  filters: ['category']
});

export const collection: Collection = {
  name: 'gear',
  label: 'Gear',
  rank: 80,
  kinds: [gearCategory, component]
};

export type Component = RecordOf<typeof component>;
