// What a page knows of the collections: pets and music at first, and the rest once one is needed.
import { Schema } from '$lib/model/schema';
import type { Look } from './look';
import { music } from './music/kinds';
import { look as musicLook } from './music/look';
import { pets } from './pets/kinds';
import { look as petsLook } from './pets/look';

export const schema = new Schema([pets, music]);

export const looks = new Map<string, Look>([
  [pets.name, petsLook],
  [music.name, musicLook]
]);

/** The router has to know the further kinds' paths before their declarations are loaded. */
export const FURTHER_PATHS = [
  ...['recipes', 'ingredients', 'notes', 'courses', 'students', 'reports', 'species', 'toys'],
  ...['kids', 'components', 'gear-categories', 'pokemon', 'causes', 'cause-categories'],
  ...['sessions', 'attendees', 'claims', 'subjects', 'love-notes', 'toppings']
];

/** They come together, since one small file costs less than twelve tiny ones. */
export async function loadFurther(): Promise<void> {
  const loaded = await import('./further-looks');
  for (const [name, look] of loaded.looks) looks.set(name, look);
  schema.include(loaded.further);
}
