import File from '@lucide/svelte/icons/file';
import type { KindLook, Look, Place } from '$lib/collections/look';
import type { Collection, Kind } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';
import { capitalised } from '$lib/model/text';
import { DEFINITION_LOOKS, listLook } from './definitions/looks';

const looks = import.meta.glob<Look>('../collections/*/look.ts', { import: 'look', eager: true });

export const collectionLook = ({ name, kinds: [first] }: Collection): Look =>
  first?.list
    ? listLook(first)
    : (looks[`../collections/${name}/look.ts`] ?? { about: '', hue: 45, kinds: {} });

export function lookOf(kind: Kind): KindLook {
  const all = kind.list ? [listLook(kind)] : Object.values(looks);
  const look = all.find(({ kinds }) => kinds[kind.name])?.kinds[kind.name];
  return look ?? DEFINITION_LOOKS[kind.name] ?? { icon: File };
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
  schema.collections.find(({ kinds }) => kinds.some(({ name }) => name === kind.name));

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
  const lists = listedKinds(collection).map((kind) => ({
    path: kind.path ?? '',
    label: capitalised(kind.plural),
    icon: lookOf(kind).icon
  }));
  return [...(front ? [front] : []), ...lists, ...pages];
}
