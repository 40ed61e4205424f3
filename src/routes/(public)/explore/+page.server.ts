import { shelfAt, type Shelf } from '../published-list.server';
import type { PageServerLoad } from './$types';

/** `?kind=note&field=tags&value=bread` narrows it to one kind, or to one value of a field. */
export const load: PageServerLoad = async ({
  locals: { services },
  url
}): Promise<{ shelf: Shelf; narrowed?: string }> => {
  const [kind, field, value] = ['kind', 'field', 'value'].map(
    (name) => url.searchParams.get(name) ?? undefined
  );
  const having = field && value ? { field, value } : undefined;
  const shelf = await shelfAt(services, url, { kind, having });
  const plural = services.schema.find(kind ?? '')?.kind.plural;
  // Text from the address is shown only once a published record has borne it out.
  return {
    shelf,
    narrowed: plural && (having && shelf.cards.length ? `${plural}: ${value}` : plural)
  };
};
