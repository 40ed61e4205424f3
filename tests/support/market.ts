// Kinds with a second unique key, with a part of two parents, and with rows in their form.
import { date, partOf, position, text } from '$lib/model/fields';
import { kind } from '$lib/model/kind';

const name = text('Name', { required: true });

const stall = kind({
  name: 'stall',
  singular: 'stall',
  plural: 'stalls',
  unique: ['code'],
  alsoUnique: ['name'],
  fields: { code: text('Code', { required: true }), name }
});

const fair = kind({
  name: 'fair',
  singular: 'fair',
  plural: 'fairs',
  unique: ['date'],
  fields: { date: date('Date', { required: true }), weather: text('Weather') }
});

const sale = kind({
  name: 'sale',
  singular: 'sale',
  plural: 'sales',
  open: true,
  authorOnly: true,
  fields: { fair: partOf('Fair', 'fair'), stall: partOf('Stall', 'stall') }
});

const complaint = kind({
  name: 'complaint',
  singular: 'complaint',
  plural: 'complaints',
  anonymous: true,
  authorOnly: true,
  fields: { words: text('Words') }
});

const ware = kind({
  name: 'ware',
  singular: 'ware',
  plural: 'wares',
  unique: ['name'],
  fields: { name }
});

export const basket = kind({
  name: 'basket',
  singular: 'basket',
  plural: 'baskets',
  fields: { name },
  rows: {
    lines: { label: 'Wares', kind: 'basketLine', field: 'basket', atLeastOne: 'It is empty.' }
  }
});

const basketLine = kind({
  name: 'basketLine',
  singular: 'basket line',
  plural: 'basket lines',
  fields: {
    basket: partOf('Basket', 'basket'),
    amount: text('Amount'),
    ware: partOf('Ware', 'ware'),
    position: position('Position')
  },
  form: { links: { ware: { by: 'name' } } }
});

export const market = {
  name: 'market',
  label: 'Market',
  kinds: [stall, fair, sale, complaint, ware, basket, basketLine]
};
