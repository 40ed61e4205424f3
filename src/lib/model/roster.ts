import type { AccountId, SpaceId } from './record';
import type { Role } from './roles';

/** What someone is in a space, or will be by an invitation. */
export interface Standing {
  readonly role: Role;
  /** When a carer's membership ends. */
  readonly until?: number;
  /** Only as it is sent and stored: the role is a carer's, whatever it says. */
  readonly isCarer?: true;
}

/** An earlier release takes a role that it does not know for an editor, so it is told "viewer". */
export function asSent<T extends { role: Role; until: number | null }>({
  until,
  ...rest
}: T): Omit<T, 'until'> & Standing {
  if (rest.role !== 'carer') return rest as Omit<T, 'until'> & Standing;
  return { ...rest, role: 'viewer', isCarer: true, ...(until !== null && { until }) };
}

/** The inverse of `asSent`. */
export const asMeant = <T extends Standing>(sent: T): T =>
  sent.isCarer ? { ...sent, role: 'carer' } : sent;

export interface Member extends Standing {
  readonly id: AccountId;
  readonly username: string;
  /** The display name, or without one the username. */
  readonly name: string;
}

/** A shared space, as one of its members is told of it. */
export interface SharedSpace extends Standing {
  readonly id: SpaceId;
  readonly name: string;
  /** The admin whose storage it uses, and who alone can delete it or hand it over. */
  readonly owner: AccountId;
  /** By the server's clock. */
  readonly joined: number;
  readonly members: readonly Member[];
  /** So that what a sitter gave still says who gave it. */
  readonly formerCarers?: readonly Pick<Member, 'id' | 'name'>[];
}

/** The shared spaces of one account. */
export interface Roster {
  /** Changes whenever the rest does. It is empty for an account that has never been in one. */
  readonly token: string;
  readonly spaces: readonly SharedSpace[];
  /** Those that it has left or was removed from, and those that were deleted. */
  readonly left: readonly { readonly id: SpaceId; readonly at: number }[];
}

export interface Invitation extends Standing {
  readonly id: string;
  readonly expires: number;
}
