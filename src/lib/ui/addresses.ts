import { currentName, listKind } from '$lib/model/definitions/keys';
import { ownField, ownList } from '$lib/model/definitions/kinds';
import { currentQuery, savedView, type SavedView } from '$lib/model/definitions/saved-views';
import type { Kind } from '$lib/model/kind';
import { Reader } from '$lib/model/reader';
import type { SpaceId, StoredRecord } from '$lib/model/record';

/** The reader of a shared space, whose records' addresses name it. */
export class SharedReader extends Reader {
  constructor(
    { schema, source }: Reader,
    readonly space: SpaceId
  ) {
    super(schema, source);
  }
}

/** Enough of a space's id to tell it from an account's others. */
export const tagOf = (space: SpaceId): string => space.slice(0, 8);

/** The segment of an address that names a record: `hello`, or in a shared space `hello~3f9a1c2e`. */
export const keyOf = (reader: Reader, { slug, id }: StoredRecord): string =>
  (slug ?? id) + (reader instanceof SharedReader ? `~${tagOf(reader.space)}` : '');

export const listAddress = (kind: Kind): string => `/${kind.path}`;

export const fieldsAddress = (kind: Kind): string => `/fields/${kind.path}`;

/** Whether the address is that of a page under the path, or of its fields. */
export const isUnder = ({ pathname }: URL, path: string): boolean =>
  `${pathname.replace(/^\/fields(?=\/)/, '')}/`.startsWith(`/${path}/`);

/** The kind whose pages are at a path such as `pets` or `lists/books`. A list's old slugs lead to it too. */
export function kindAt(reader: Reader, path: string): Kind | undefined {
  const { schema } = reader;
  if (!path.startsWith('lists/')) return schema.kinds.find((kind) => kind.path === path);
  const list = reader.at(ownList, path.slice('lists/'.length));
  return list && schema.find(listKind(list.id))?.kind;
}

/** The query string that opens a saved view. */
export const viewQuery = ({ source }: Reader, { id, fields }: SavedView): string =>
  [currentQuery(source, fields.query ?? ''), `view=${id}`].filter(Boolean).join('&');

/** A record's page. One without a page of its own is shown on that of what it is a part of. */
export function addressOf(reader: Reader, record: StoredRecord): string {
  const { kind, parents } = reader.schema.get(record.kind);
  if (kind.path) return `/${kind.path}/${encodeURIComponent(keyOf(reader, record))}`;
  if (kind === ownList || kind === ownField) {
    const host = reader.schema.find(
      kind === ownList ? listKind(record.id) : String(record.fields.kind)
    );
    return host?.kind.path ? fieldsAddress(host.kind) : '/trash';
  }
  if (kind === savedView) {
    const host = reader.schema.find(currentName(reader.source, String(record.fields.kind)));
    return host ? `${listAddress(host.kind)}?${viewQuery(reader, record as SavedView)}` : '/trash';
  }
  const [parent] = parents.flatMap(({ name }) => reader.linked(record, name));
  return parent ? addressOf(reader, parent) : '/';
}

/** Pages that nobody wants to come back to after logging in. */
const WAYPOINTS = ['/', '/more', '/login', '/signup', '/recover', '/add-device'];

/** The login or sign-up page, set to return to `from`. */
export function entryAddress(page: '/login' | '/signup', from: URL): string {
  const next = WAYPOINTS.includes(from.pathname)
    ? from.searchParams.get('next')
    : from.pathname + from.search;
  return next ? `${page}?${new URLSearchParams({ next })}` : page;
}
