import type { LayoutLoad } from './$types';

// The pages in this folder need the declarations that the app starts without.
export const load: LayoutLoad = async ({ parent }) => {
  await (await parent()).app?.collections.loadAll();
};
