import type { AccountId, SpaceId } from '$lib/model/record';
import type { Role } from '$lib/model/roles';
import { readableBy } from '../reminders/readable';
import type { Services } from '../services';

export interface NamedSpace {
  readonly id: SpaceId;
  readonly name: string;
  /** Absent in the personal space. */
  readonly role?: Role;
}

/** The spaces that an account is in, its personal one first. */
export async function namedSpacesOf(
  { database, now }: Services,
  account: AccountId
): Promise<NamedSpace[]> {
  const spaces = await database.read((db) => readableBy(db, account, now()));
  return spaces.map(({ id, name, role }) => ({ id, name: name ?? 'Personal', role }));
}
