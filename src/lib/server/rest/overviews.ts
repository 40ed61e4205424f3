import { json } from '@sveltejs/kit';
import type { DueItem } from '$lib/model/api-extension';
import { isZone } from '$lib/model/zones';
import { readSpace } from '../reminders/read-space';
import { namedSpacesOf } from '../spaces/named';
import { spaceFor } from '../sync/spaces';
import type { Call } from './call';
import { badRequest } from './errors';
import { pathOf } from './resources';

export async function listSpaces({ services, account, token }: Call): Promise<Response> {
  const all = await namedSpacesOf(services, account);
  return json({ items: all.filter(({ id }) => !token.space || id === token.space), next: null });
}

/** Due times are computed and never stored, so no kind's list has them. */
export async function listDue({ services, account, space: id, query }: Call): Promise<Response> {
  const { database, schema, apiExtensions, now } = services;
  const to = { account, now: now(), zone: query.get('zone') ?? 'UTC' };
  if (!isZone(to.zone)) throw badRequest('zone', 'zone must be a place like Europe/London.');
  const due = await database.read(async (db) => {
    const space = await spaceFor(db, account, id);
    const lists: DueItem[][] = [];
    for (const extension of apiExtensions) {
      lists.push(
        await readSpace(db, schema, space, (reader) => extension.due(reader, to), extension)
      );
    }
    return lists.flat();
  });
  const items = due.map(({ done, ...rest }) => ({
    ...rest,
    done: done && { path: pathOf(schema, done.kind), fields: done.fields }
  }));
  return json({ items, next: null });
}
