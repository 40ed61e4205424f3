// One kind for each thing that can be declared about other people.
import { partOf, reference, text, textSet } from '$lib/model/fields';
import { kind } from '$lib/model/kind';

const name = text('Name', { required: true });

const troupe = kind({
  name: 'troupe',
  singular: 'troupe',
  plural: 'troupes',
  authorOnly: true,
  fields: { name, genre: reference('Genre', 'genre') }
});

const backer = kind({
  name: 'backer',
  singular: 'backer',
  plural: 'backers',
  open: true,
  authorOnly: true,
  fields: { troupe: partOf('Troupe', 'troupe'), pledge: text('Pledge') }
});

const rumour = kind({
  name: 'rumour',
  singular: 'rumour',
  plural: 'rumours',
  path: 'rumours',
  anonymous: true,
  slugged: true,
  unique: ['name'],
  fields: { name, place: text('Place'), heard: textSet('Heard') }
});

const whisper = kind({
  name: 'whisper',
  singular: 'whisper',
  plural: 'whispers',
  anonymous: true,
  authorOnly: true,
  open: true,
  fields: { rumour: partOf('Rumour', 'rumour'), words: text('Words') }
});

const leaflet = kind({
  name: 'leaflet',
  singular: 'leaflet',
  plural: 'leaflets',
  path: 'leaflets',
  publishable: true,
  public: ['words', 'topics'],
  fields: { name, words: text('Words'), topics: textSet('Topics') }
});

export const society = {
  name: 'society',
  label: 'Society',
  kinds: [troupe, backer, rumour, whisper, leaflet]
};
