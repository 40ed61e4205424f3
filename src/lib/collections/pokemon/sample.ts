import type { Sample } from '../sample';
import { pokemon } from './kinds';

export const sample: Sample = (add) => {
  add(pokemon, { name: 'Pikachu', nickname: 'Sparky', element: 'Electric' });
  add(pokemon, { name: 'Bulbasaur', nickname: 'Sprout', element: 'Grass' });
  add(pokemon, { name: 'Vulpix', nickname: 'Ember', element: 'Fire' });
  add(pokemon, { name: 'Lapras', nickname: 'Ferry', element: 'Water' });
};
