import type { SpaceId } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import * as tokens from '$lib/server/accounts/api-tokens';
import type { DatabaseLocation } from '$lib/server/database/open';
import { namedSpacesOf } from '$lib/server/spaces/named';
import { requireUser, withServices } from './open-services';
import { table } from './table';

type Flags = DatabaseLocation & { user: string };

/** The one with this id, or else the only one with this name. */
function oneOf<T extends { id: string; name: string }>(
  all: readonly T[],
  given: string,
  noun: string
): T {
  const named = all.filter(({ name }) => nameKey(name) === nameKey(given));
  const found = all.find(({ id }) => id === given) ?? (named.length === 1 ? named[0] : undefined);
  if (found) return found;
  if (!named.length) throw new Error(`This account has no ${noun} called ${given}.`);
  const ids = named.map(({ id }) => id).join(', ');
  throw new Error(`Several ${noun}s are called ${given}. Give the id of one: ${ids}.`);
}

export function createToken(
  name: string,
  flags: Flags & { readOnly?: boolean; space?: string; days?: number }
): Promise<void> {
  return withServices(flags, async (services) => {
    const { id } = await requireUser(services, flags.user);
    const space =
      flags.space === undefined
        ? undefined
        : oneOf(await namedSpacesOf(services, id), flags.space, 'space').id;
    const request = { name: name.trim(), readOnly: !!flags.readOnly, space, days: flags.days };
    console.log(await tokens.createToken(services, id, request));
  });
}

const timeOf = (instant: number | null): string | null =>
  instant === null ? null : `${new Date(instant).toISOString().slice(0, 16)}Z`;

export function listTokens(flags: Flags & { json?: boolean }): Promise<void> {
  return withServices(flags, async (services) => {
    const { id } = await requireUser(services, flags.user);
    const all = (await tokens.tokensOf(services, id)).map((token) => ({
      ...token,
      created: timeOf(token.created),
      expires: timeOf(token.expires),
      used: timeOf(token.used)
    }));
    if (flags.json) return console.log(JSON.stringify(all, null, 2));
    const spaces = await namedSpacesOf(services, id);
    const nameOf = (space: SpaceId): string =>
      spaces.find((one) => one.id === space)?.name ?? space;
    const rows = all.map(({ id, name, readOnly, space, expires, used }) => [
      id,
      name,
      readOnly ? 'read-only' : 'writing',
      space ? nameOf(space) : 'all',
      expires ?? 'never',
      used ?? 'never'
    ]);
    const heading = ['ID', 'NAME', 'ACCESS', 'SPACE', 'ENDS', 'LAST USED'];
    console.log(rows.length ? table(heading, rows) : 'This account has no tokens.');
  });
}

export function revokeToken(given: string, flags: Flags): Promise<void> {
  return withServices(flags, async (services) => {
    const { id: account } = await requireUser(services, flags.user);
    const { id } = oneOf(await tokens.tokensOf(services, account), given, 'token');
    await tokens.revokeToken(services, account, id);
    console.log(`Token ${id} is revoked.`);
  });
}
