import type { ParamMatcher } from '@sveltejs/kit';

/** Lets `/pets/new` pass by a route for `/pets/:id` and reach the generic form. */
export const match: ParamMatcher = (segment) => segment !== 'new';
