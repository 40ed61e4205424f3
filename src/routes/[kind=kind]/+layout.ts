import { error } from '@sveltejs/kit';
import { schema } from '$lib/collections';
import type { Kind } from '$lib/model/kind';
import type { LayoutLoad } from './$types';

// These routes serve every kind that has a path. An ordinary route for one of them comes first.
export const load: LayoutLoad = ({ params }): { kind: Kind } => ({
  kind: schema.kinds.find(({ path }) => path === params.kind) ?? error(404)
});
