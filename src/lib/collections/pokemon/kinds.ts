import { text } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';

/** Its author is its trainer. */
export const pokemon = kind({
  name: 'pokemon',
  singular: 'Pokémon',
  plural: 'Pokémon',
  path: 'pokemon',
  authorOnly: true,
  fields: {
    name: text('Name', { required: true }),
    nickname: text('Nickname', { required: true }),
    element: text('Element', {
      required: true,
      suggestions:
        'Fire Water Grass Electric Normal Ice Fighting Poison Ground Flying Psychic Bug Rock Ghost Dragon Dark Steel Fairy'.split(
          ' '
        )
    })
  },
  summary: ['nickname', 'element'],
  sorts: ['nickname', 'element'],
  filters: ['element']
});

export const collection: Collection = {
  name: 'pokemon',
  label: 'Pokémon',
  rank: 90,
  kinds: [pokemon]
};

export type Pokemon = RecordOf<typeof pokemon>;
