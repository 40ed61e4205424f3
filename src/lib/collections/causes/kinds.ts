import { number, partOf, reference, text } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';

export const causeCategory = kind({
  name: 'causeCategory',
  singular: 'cause category',
  plural: 'cause categories',
  path: 'cause-categories',
  slugged: true,
  unique: ['name'],
  fields: { name: text('Name', { required: true }) }
});

export const cause = kind({
  name: 'cause',
  singular: 'cause',
  plural: 'causes',
  path: 'causes',
  slugged: true,
  authorOnly: true,
  fields: {
    name: text('Name', { required: true }),
    description: text('Description', { style: 'paragraphs', merges: true }),
    goal: number('Funding goal', { min: 0, max: 1_000_000_000, money: true, decimals: 0 }),
    category: reference('Category', 'causeCategory')
  },
  form: { links: { category: { create: 'New category' } } },
  summary: ['category', 'description'],
  sorts: ['goal'],
  filters: ['category']
});

/** Its author has joined the cause. The creator needs none, and so cannot leave. */
export const support = kind({
  name: 'support',
  singular: 'supporter',
  plural: 'supporters',
  open: true,
  authorOnly: true,
  unique: ['cause'],
  perAuthor: true,
  fields: { cause: partOf('Cause', 'cause') }
});

export const collection: Collection = {
  name: 'causes',
  label: 'Causes',
  rank: 100,
  kinds: [causeCategory, cause, support]
};

export type Cause = RecordOf<typeof cause>;
