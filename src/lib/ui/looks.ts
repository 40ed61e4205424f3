import File from '@lucide/svelte/icons/file';
import type { KindLook, Look, Place } from '$lib/collections/look';
import type { Collection, Kind } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';
import { capitalised } from '$lib/model/text';

const looks = import.meta.glob<Look>('../collections/*/look.ts', { import: 'look', eager: true });

export const collectionLook = ({ name }: Collection): Look =>
  looks[`../collections/${name}/look.ts`] ?? { about: '', hue: 45, kinds: {} };

export function lookOf(kind: string): KindLook {
  for (const { kinds } of Object.values(looks)) if (kinds[kind]) return kinds[kind];
  return { icon: File };
}

/** The attributes that give an element, and all inside it, a collection's colour. */
export const accent = (collection: Collection | undefined): Record<string, string> =>
  collection
    ? {
        'data-collection': collection.name,
        style: `--accent-hue: ${collectionLook(collection).hue}`
      }
    : {};

export const collectionOf = (schema: Schema, kind: Kind): Collection | undefined =>
  schema.collections.find(({ kinds }) => kinds.includes(kind));

/** The collection's kinds that have pages, the main one first. */
export function listedKinds(collection: Collection): Kind[] {
  const order = Object.keys(collectionLook(collection).kinds);
  return collection.kinds
    .filter(({ path }) => path)
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}

/** The collection's pages in the order of the navigation. The first is its front door. */
export function placesOf(collection: Collection): Place[] {
  const { front, pages = [] } = collectionLook(collection);
  const lists = listedKinds(collection).map(({ name, path = '', plural }) => ({
    path,
    label: capitalised(plural),
    icon: lookOf(name).icon
  }));
  return [...(front ? [front] : []), ...lists, ...pages];
}
