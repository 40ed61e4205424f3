import type { Collection } from '$lib/model/kind';
import { Schema } from '$lib/model/schema';

const found = import.meta.glob<Collection>('./*/kinds.ts', { import: 'collection', eager: true });

const rankOf = ({ rank }: Collection): number => rank ?? Number.MAX_SAFE_INTEGER;

/** Every collection that has a folder here. Entry points pass it on to what needs it. */
export const schema = new Schema(Object.values(found).sort((a, b) => rankOf(a) - rankOf(b)));
