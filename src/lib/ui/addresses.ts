import type { Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';

export const listAddress = (kind: Kind): string => `/${kind.path}`;

/** A record's page. One without a page of its own is shown on that of what it is a part of. */
export function addressOf(reader: Reader, record: StoredRecord): string {
  const { kind, parents } = reader.schema.get(record.kind);
  if (kind.path) return `/${kind.path}/${encodeURIComponent(record.slug ?? record.id)}`;
  const [parent] = parents.flatMap(({ name }) => reader.linked(record, name));
  return parent ? addressOf(reader, parent) : '/';
}

/** Pages that nobody wants to come back to after logging in. */
const WAYPOINTS = ['/', '/more', '/login', '/signup'];

/** The login or sign-up page, set to return to `from`. */
export function entryAddress(page: '/login' | '/signup', from: URL): string {
  const next = WAYPOINTS.includes(from.pathname)
    ? from.searchParams.get('next')
    : from.pathname + from.search;
  return next ? `${page}?${new URLSearchParams({ next })}` : page;
}
