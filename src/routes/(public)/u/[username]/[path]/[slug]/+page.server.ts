import { error } from '@sveltejs/kit';
import type { PublicPicture } from '$lib/model/files/public-pictures';
import { publicReader } from '$lib/model/public';
import type { Publisher } from '$lib/server/published/catalogue';
import { readPublished } from '$lib/server/published/reading';
import { outlineOf, type Outline } from '$lib/ui/sharing/outline';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async ({
  locals: { services },
  params
}): Promise<{ outline: Outline; publisher: Publisher; pictures: readonly PublicPicture[] }> => {
  const { records, publisher, pictures } = (await readPublished(services, params)) ?? error(404);
  return { outline: outlineOf(publicReader(services.schema, records)), publisher, pictures };
};
