import { isLink } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import { isId, type RecordId } from '$lib/model/record';
import { RECORD_DATA, type RecordQuery } from '../database/tables';
import { lookupKey, mayBeOf } from '../sync/lookups';
import type { Call } from './call';
import { badRequest } from './errors';
import { filtersIn, passes, type Filter } from './filters';
import type { SpaceView } from './space-view';
import { itemOf, type Item } from './values';

export const PAGE_SIZE = { usual: 100, most: 500 };

export function limitIn(query: URLSearchParams): number {
  const limit = Number(query.get('limit') ?? PAGE_SIZE.usual);
  if (Number.isInteger(limit) && limit >= 1 && limit <= PAGE_SIZE.most) return limit;
  throw badRequest('limit', `limit must be a whole number from 1 to ${PAGE_SIZE.most}.`);
}

/** All that may pass. A built-in link has an index, which spares reading the others. */
async function candidates(
  view: SpaceView,
  kind: Kind,
  filters: readonly Filter[]
): Promise<RecordQuery> {
  const { db, space, schema } = view;
  const records = db.selectFrom('records').where('space', '=', space.number);
  const link = filters.find(
    ({ named: [, field], wanted }) => wanted && isLink(field) && !field.own
  );
  if (!link) return records.where(mayBeOf([kind.name]));
  const target = await view.read((reader) => reader.ofAnyKind(String(link.wanted)));
  const { index } = schema.link(kind.name, link.named[0]);
  const found = db.selectFrom('lookups').select('record');
  const key = lookupKey(space.number, index, target?.id ?? '');
  return records.where(
    'number',
    'in',
    found.where((where) => where.and(key))
  );
}

/** One page, in the order of ids, so that edits between two pages move no record past the cursor. */
export async function listPage(
  { query, byId, services }: Call,
  view: SpaceView,
  kind: Kind
): Promise<{ items: Item[]; next: RecordId | null }> {
  const [limit, filters] = [limitIn(query), filtersIn(query, kind)];
  let after = query.get('cursor') ?? '';
  if (after && !isId(after))
    throw badRequest('cursor', 'cursor must be the "next" of an earlier page.');
  const all = (await candidates(view, kind, filters)).select(['id', RECORD_DATA]).orderBy('id');
  const batch = filters.length ? PAGE_SIZE.most + 1 : limit + 1;
  const items: Item[] = [];
  // One request reads no more than one page of a pull does.
  for (let read = 0; read < services.pageRecords; read += batch) {
    const rows = await all.where('id', '>', after).limit(batch).execute();
    const records = rows.map((row) => view.parse(row)).filter((one) => one.kind === kind.name);
    const found = await view.read((reader) =>
      records.filter(
        (one) => reader.isVisible(one) && filters.every((filter) => passes(reader, one, filter))
      )
    );
    const fitting = found.slice(0, limit - items.length);
    items.push(...(await view.read((reader) => fitting.map((one) => itemOf(reader, one, byId)))));
    if (found.length > fitting.length) return { items, next: items.at(-1)?.id ?? null };
    if (rows.length < batch) return { items, next: null };
    after = rows.at(-1)?.id ?? after;
  }
  return { items, next: after };
}
