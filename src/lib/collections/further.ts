import type { Collection } from '$lib/model/kind';

/** The collections that start off, in the order of their switches. */
export const further: readonly Collection[] = [];
