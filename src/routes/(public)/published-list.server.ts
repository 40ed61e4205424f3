import { error } from '@sveltejs/kit';
import { publicReader } from '$lib/model/public';
import { capitalised } from '$lib/model/text';
import { listPublished, type Filter, type Publisher } from '$lib/server/published/catalogue';
import type { Services } from '$lib/server/services';
import { outlineOf } from '$lib/ui/sharing/outline';

/** One page of published records, with the addresses of those beside it. */
export interface Shelf {
  readonly cards: readonly {
    readonly address: string;
    readonly publisher: Publisher;
    readonly kind: string;
    readonly title: string;
    readonly teaser: string;
  }[];
  readonly newer?: string;
  readonly older?: string;
}

export async function shelfAt(services: Services, url: URL, filter: Filter): Promise<Shelf> {
  const asked = url.searchParams.get('page') ?? '1';
  if (!services.publishing || !/^[1-9]\d{0,5}$/.test(asked)) error(404);
  const page = Number(asked);
  const { items, hasMore } = await listPublished(services, filter, page);
  if (page > 1 && !items.length) error(404);

  const addressOf = (other: number): string =>
    `${url.pathname}?${new URLSearchParams({ ...Object.fromEntries(url.searchParams), page: `${other}` })}`;
  const cards = items.map(({ record, ...rest }) => {
    const { title, teaser } = outlineOf(publicReader(services.schema, [record]));
    const kind = capitalised(services.schema.get(record.kind).kind.singular);
    return { ...rest, kind, title, teaser };
  });
  return {
    cards,
    newer: page > 1 ? addressOf(page - 1) : undefined,
    older: hasMore ? addressOf(page + 1) : undefined
  };
}
