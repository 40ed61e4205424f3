import { randomUUID } from 'node:crypto';
import type { AccountId, SpaceId } from '$lib/model/record';
import { asSent, type Roster, type SharedSpace } from '$lib/model/roster';
import { batched } from '../database/batched';
import { inSlices, type Queries } from '../database/tables';
import type { Services } from '../services';

const selectMembers = batched('space', (db, keys: { space: SpaceId }[]) =>
  db
    .selectFrom('members')
    .select(['space', 'account'])
    .where(
      'space',
      'in',
      keys.map(({ space }) => space)
    )
    .execute()
);

export function readRoster({ database }: Services, account: AccountId): Promise<Roster> {
  return database.read(async (db) => {
    const user = db.selectFrom('users').select('roster').where('id', '=', account);
    const own = db.selectFrom('members').where('account', '=', account);
    const spaces = await own
      .innerJoin('spaces', 'spaces.id', 'members.space')
      .select(['id', 'name', 'role', 'until', 'owner', 'joined'])
      .orderBy('joined')
      .orderBy('id')
      .execute();
    const members = await db
      .selectFrom('members')
      .innerJoin('users', 'users.id', 'members.account')
      .select(['space', 'id', 'username', 'display_name', 'role', 'until'])
      .where('space', 'in', own.select('space'))
      .orderBy('username_key')
      .execute();
    const carers = await db
      .selectFrom('departures')
      .select(['space', 'account', 'carer_name'])
      .where('space', 'in', own.select('space'))
      .where('carer_name', 'is not', null)
      .orderBy('account')
      .execute();
    const formerCarersOf = (id: SpaceId): Pick<SharedSpace, 'formerCarers'> => {
      const formerCarers = carers
        .filter(({ space }) => space === id)
        .map(({ account, carer_name }) => ({ id: account, name: carer_name ?? '' }));
      return formerCarers.length ? { formerCarers } : {};
    };
    const left = db.selectFrom('departures').select(['space as id', 'at']);
    return {
      token: (await user.executeTakeFirst())?.roster ?? '',
      spaces: spaces.map((space) => ({
        ...asSent(space),
        ...formerCarersOf(space.id),
        name: space.name ?? '',
        members: members
          .filter((member) => member.space === space.id)
          .map(({ id, username, display_name, role, until }) =>
            asSent({ id, username, name: display_name || username, role, until })
          )
      })),
      left: await left.where('account', '=', account).execute()
    };
  });
}

export async function spacesOf(db: Queries, account: AccountId): Promise<SpaceId[]> {
  const rows = db.selectFrom('members').select('space').where('account', '=', account);
  return (await rows.execute()).map(({ space }) => space);
}

export async function membersOf(db: Queries, space: SpaceId): Promise<AccountId[]> {
  return (await selectMembers(db, [{ space }])).map(({ account }) => account);
}

/** All who are in a space with the account, and so know its name. It is among them. */
export async function fellowMembersOf(db: Queries, account: AccountId): Promise<AccountId[]> {
  const spaces = db.selectFrom('members').select('space').where('account', '=', account);
  const rows = db.selectFrom('members').select('account').distinct().where('space', 'in', spaces);
  return (await rows.execute()).map(({ account }) => account);
}

/**
 * Makes these accounts' devices fetch their rosters again. A token, unlike a count, cannot come
 * round a second time after a restore from a backup.
 */
export async function outdateRosters(db: Queries, accounts: readonly AccountId[]): Promise<void> {
  const roster = randomUUID().slice(-12);
  for (const ids of inSlices(accounts)) {
    await db.updateTable('users').set({ roster }).where('id', 'in', ids).execute();
  }
}

/** The way to change a space's name or members. All who are in it, before or after, are told. */
export async function changeRoster<T>(
  { database, notices }: Services,
  space: SpaceId,
  work: (db: Queries) => Promise<T>
): Promise<T> {
  const { result, accounts } = await database.writeSpace(space, async (db) => {
    const before = await membersOf(db, space);
    const result = await work(db);
    const accounts = [...new Set([...before, ...(await membersOf(db, space))])];
    await outdateRosters(db, accounts);
    return { result, accounts };
  });
  for (const account of accounts) notices.reconnect(account);
  return result;
}
