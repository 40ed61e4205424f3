import type { ParamMatcher } from '@sveltejs/kit';
import { FURTHER_PATHS, schema } from '$lib/collections/loaded';

export const match: ParamMatcher = (segment) =>
  FURTHER_PATHS.includes(segment) || schema.kinds.some(({ path }) => path === segment);
