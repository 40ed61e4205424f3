import type { ParamMatcher } from '@sveltejs/kit';
import { schema } from '$lib/collections';

/** `pets` or `lists/books`. Which lists there are is known only once a space is open. */
export const match: ParamMatcher = (path) =>
  /^lists\/(?!new$)[^/]+$/.test(path) || schema.kinds.some((kind) => kind.path === path);
