import { error } from '@sveltejs/kit';
import type { Publisher } from '$lib/server/published/catalogue';
import { shelfAt, type Shelf } from '../../published-list.server';
import type { PageServerLoad } from './$types';

/** An account that has published nothing answers like one that does not exist. */
export const load: PageServerLoad = async ({
  locals,
  params: { username },
  url
}): Promise<{ shelf: Shelf; publisher: Publisher }> => {
  const shelf = await shelfAt(locals.services, url, { username });
  return { shelf, publisher: shelf.cards[0]?.publisher ?? error(404) };
};
