import { choice, choiceSet, partOf, text } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';

/** In the order in which a child passes through them. */
export const STAGES = {
  newborn: 'Newborn',
  baby: 'Baby',
  toddler: 'Toddler',
  preschool: 'Preschooler',
  school: 'School age',
  preteen: 'Preteen'
};

const stage = choice('Stage', STAGES, { required: true, none: 'Choose a stage' });

export const kid = kind({
  name: 'kid',
  singular: 'kid',
  plural: 'kids',
  path: 'kids',
  fields: { name: text('Name', { required: true }), stage },
  summary: ['stage']
});

export const toy = kind({
  name: 'toy',
  singular: 'toy',
  plural: 'toys',
  path: 'toys',
  fields: {
    name: text('Name', { required: true }),
    kid: partOf('Kid', 'kid'),
    stage,
    categories: choiceSet('Categories', {
      art: 'Art and craft',
      books: 'Books',
      building: 'Building',
      games: 'Games and puzzles',
      music: 'Music',
      outdoor: 'Outdoor',
      pretend: 'Pretend play',
      sensory: 'Sensory'
    })
  },
  form: { links: { kid: { by: 'list' } } },
  summary: ['kid', 'stage', 'categories'],
  sorts: ['kid'],
  filters: ['stage', 'categories']
});

export const collection: Collection = { name: 'toys', label: 'Toys', rank: 70, kinds: [kid, toy] };

export type Kid = RecordOf<typeof kid>;
export type Toy = RecordOf<typeof toy>;
