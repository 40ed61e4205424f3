import type { Access } from './access';
import type { AccountId, Fields, StoredRecord } from './record';

/** From the fewest rights to the most. */
export const ROLES = ['viewer', 'carer', 'contributor', 'editor', 'admin'] as const;

export type Role = (typeof ROLES)[number];

/** Who is making a change. In a personal space there is no role, and nothing is forbidden. */
export interface Actor {
  readonly author?: AccountId;
  readonly role?: Role;
  /** Who is in the space. Only an admin's rights depend on it. */
  readonly members?: readonly { readonly id: AccountId }[];
}

export const isAuthor = ({ author, role }: Actor, record: StoredRecord): boolean =>
  !role || (!!author && record.author === author);

/** Whether the role may add records at large. A carer only records care. */
export const isWriter = (role: Role | undefined): boolean => role !== 'viewer' && role !== 'carer';

/** Covers editing, deleting, restoring, merging and purging. */
export function mayChange(actor: Actor, kind: Access, record: StoredRecord): boolean {
  const { role, members } = actor;
  if (role === 'viewer') return false;
  if (role === 'carer') return isAuthor(actor, record) && !!kind.isCare?.(record.fields);
  if (isAuthor(actor, record)) return true;
  if (!kind.authorOnly) return role !== 'contributor';
  // Someone must be able to clear up after a former member. For an anonymous kind, being allowed
  // to only then would tell who the author was.
  return role === 'admin' && !kind.anonymous && !!members?.every(({ id }) => id !== record.author);
}

/** Deleting and purging alone. An admin may take down what is anonymous, whoever wrote it. */
export function mayRemove(actor: Actor, kind: Access, record: StoredRecord): boolean {
  return mayChange(actor, kind, record) || (actor.role === 'admin' && !!kind.anonymous);
}

/** @param host is the record that the new one would be a part of, with its kind. */
export function mayAdd(
  actor: Actor,
  kind: Access,
  host?: readonly [Access, StoredRecord],
  fields: Fields = {}
): boolean {
  if (kind.isCare?.(fields)) return actor.role !== 'viewer';
  return isWriter(actor.role) && (!host || !!kind.open || mayChange(actor, ...host));
}
