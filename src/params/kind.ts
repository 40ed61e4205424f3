import type { ParamMatcher } from '@sveltejs/kit';
import { schema } from '$lib/collections';

export const match: ParamMatcher = (segment) => schema.kinds.some(({ path }) => path === segment);
