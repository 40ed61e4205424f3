import { error } from '@sveltejs/kit';
import { FURTHER_PATHS, schema } from '$lib/collections/loaded';
import type { Kind } from '$lib/model/kind';
import type { LayoutLoad } from './$types';

// These routes serve every kind that has a path. An ordinary route for one of them comes first.
export const load: LayoutLoad = async ({ params, parent }): Promise<{ kind: Kind }> => {
  if (FURTHER_PATHS.includes(params.kind)) await (await parent()).app?.collections.loadAll();
  return { kind: schema.kinds.find(({ path }) => path === params.kind) ?? error(404) };
};
