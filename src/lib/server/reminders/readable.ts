import type { Reader } from '$lib/model/reader';
import type { AccountId } from '$lib/model/record';
import type { ReminderSource } from '$lib/model/reminders';
import type { Role } from '$lib/model/roles';
import type { Queries, SpaceRow } from '../database/tables';
import type { Settings } from '../services';
import { readSpace } from './read-space';

export interface Readable extends Pick<SpaceRow, 'id' | 'number' | 'name' | 'bytes'> {
  readonly role?: Role;
}

/** The spaces that an account is in at this moment, its personal one first. */
export async function readableBy(
  db: Queries,
  account: AccountId,
  now: number
): Promise<Readable[]> {
  const spaces = db.selectFrom('spaces').select(['id', 'number', 'name', 'bytes']);
  const own = spaces.where('owner', '=', account).where('name', 'is', null);
  const shared = spaces
    .innerJoin('members', 'members.space', 'spaces.id')
    .select('role')
    .where('account', '=', account)
    .where((eb) => eb('until', 'is', null).or('until', '>', now))
    .orderBy('joined');
  return [...(await own.execute()), ...(await shared.execute())];
}

/** What every source lists in each of those spaces. */
export async function listedIn<T>(
  { schema, reminderSources }: Settings,
  db: Queries,
  spaces: readonly Readable[],
  list: (source: ReminderSource, reader: Reader) => T[]
): Promise<T[]> {
  const lists: T[][] = [];
  for (const space of spaces) {
    for (const source of reminderSources) {
      lists.push(await readSpace(db, schema, space, (reader) => list(source, reader), source));
    }
  }
  return lists.flat();
}
