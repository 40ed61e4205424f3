// What is published on this server, in lists.
import type { SelectQueryBuilder } from 'kysely';
import { plainPublicFields, publicAddress, type PublicRecord } from '$lib/model/public';
import type { StoredRecord } from '$lib/model/record';
import { isPublishable } from '$lib/model/rules/publish';
import { isWriter, ROLES } from '$lib/model/roles';
import { nameKey } from '$lib/model/text';
import { RECORD_DATA, type Queries, type Tables } from '../database/tables';
import type { Services } from '../services';
import { countedFields } from './index-entries';

const PAGE_SIZE = 20;
const MOST_POPULAR = 20;

export interface Publisher {
  readonly username: string;
  readonly name: string;
}

export interface Listed {
  readonly address: string;
  readonly publisher: Publisher;
  readonly record: PublicRecord;
}

export interface Filter {
  readonly username?: string;
  readonly kind?: string;
  readonly having?: { readonly field: string; readonly value: string };
}

export const publisherOf = (user: { username: string; display_name: string }): Publisher => ({
  username: user.username,
  name: user.display_name || user.username
});

/**
 * The one way to published records. A page in a shared space is up only while its author may write
 * there: otherwise they could not take it down, and others could change it under their name.
 */
export function publications(
  { schema, publishing }: Services,
  db: Queries,
  { username, kind }: Filter
): SelectQueryBuilder<Tables, 'publications' | 'users' | 'spaces', object> {
  const kinds = schema.kinds
    .map(({ name }) => name)
    .filter((name) => publishing && isPublishable(schema.get(name)) && name === (kind ?? name));
  const query = db
    .selectFrom('publications')
    .innerJoin('users', 'users.id', 'publications.account')
    .innerJoin('spaces', 'spaces.id', 'publications.space')
    // PostgreSQL takes no empty list, and no kind has an empty name.
    .where('kind', 'in', ['', ...kinds])
    .where(({ eb, exists, selectFrom }) =>
      eb('spaces.name', 'is', null).or(
        exists(
          selectFrom('members')
            .select('role')
            .whereRef('members.space', '=', 'publications.space')
            .whereRef('members.account', '=', 'publications.account')
            .where('role', 'in', ROLES.filter(isWriter))
        )
      )
    );
  return username === undefined ? query : query.where('username_key', '=', nameKey(username));
}

function isCounted({ schema }: Services, kind: string | undefined, field: string): boolean {
  const info = schema.find(kind ?? '');
  return !!info && countedFields(info.kind).includes(field);
}

/** Newest first. Pages are counted from 1. */
export async function listPublished(
  services: Services,
  filter: Filter,
  page: number
): Promise<{ items: Listed[]; hasMore: boolean }> {
  const { having } = filter;
  if (having && !isCounted(services, filter.kind, having.field))
    return { items: [], hasMore: false };
  const rows = await services.database.alone((db) => {
    let query = publications(services, db, filter);
    if (having) {
      const values = db.selectFrom('published_values').select(['space', 'record']);
      query = query.where(({ eb, refTuple }) =>
        eb(
          refTuple('publications.space', 'publications.record'),
          'in',
          values.where((where) => where.and(having)).$asTuple('space', 'record')
        )
      );
    }
    return query
      .innerJoin('records', (join) =>
        join.onRef('records.space', '=', 'spaces.number').onRef('records.id', '=', 'record')
      )
      .select(['username', 'display_name', 'slug', RECORD_DATA])
      .orderBy('at', 'desc')
      .orderBy('record')
      .offset((page - 1) * PAGE_SIZE)
      .limit(PAGE_SIZE + 1)
      .execute();
  });
  const items = rows.slice(0, PAGE_SIZE).map((row): Listed => {
    const record = JSON.parse(row.data) as StoredRecord;
    const { kind } = services.schema.get(record.kind);
    return {
      address: publicAddress(row.username, kind, row.slug),
      publisher: publisherOf(row),
      record: { id: '', kind: kind.name, fields: plainPublicFields(kind, record) }
    };
  });
  return { items, hasMore: rows.length > PAGE_SIZE };
}

/** The values of a public field that the most published records have. */
export async function popularValues(
  services: Services,
  { kind, field }: { kind: string; field: string }
): Promise<{ value: string; count: number }[]> {
  if (!isCounted(services, kind, field)) return [];
  return services.database.alone((db) =>
    publications(services, db, { kind })
      .innerJoin('published_values as held', (join) =>
        join.onRef('held.space', '=', 'spaces.id').onRef('held.record', '=', 'publications.record')
      )
      .select(({ fn }) => ['value', fn.countAll<number>().as('count')])
      .where('field', '=', field)
      .groupBy('value')
      .orderBy('count', 'desc')
      .orderBy('value')
      .limit(MOST_POPULAR)
      .execute()
  );
}
