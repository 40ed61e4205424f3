import type { PageLoad } from './$types';

// A file may hold records of any collection. Those that it brings in are on from then on.
export const load: PageLoad = async ({ parent }) => {
  await (await parent()).app?.collections.loadAll();
};
