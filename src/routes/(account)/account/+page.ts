import { redirect } from '@sveltejs/kit';
import { entryAddress } from '$lib/ui/addresses';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ parent, url }) => {
  const { app } = await parent();
  if (app && !app.account) redirect(307, entryAddress('/login', url));
};
