import type { AccountId, SpaceId } from './record';
import type { Role } from './roles';

export interface Member {
  readonly id: AccountId;
  readonly username: string;
  /** The display name, or without one the username. */
  readonly name: string;
  readonly role: Role;
}

/** A shared space, as one of its members is told of it. */
export interface SharedSpace {
  readonly id: SpaceId;
  readonly name: string;
  readonly role: Role;
  /** The admin whose storage it uses, and who alone can delete it or hand it over. */
  readonly owner: AccountId;
  /** By the server's clock. */
  readonly joined: number;
  readonly members: readonly Member[];
}

/** The shared spaces of one account. */
export interface Roster {
  /** Changes whenever the rest does. It is empty for an account that has never been in one. */
  readonly token: string;
  readonly spaces: readonly SharedSpace[];
  /** Those that it has left or was removed from, and those that were deleted. */
  readonly left: readonly { readonly id: SpaceId; readonly at: number }[];
}

export interface Invitation {
  readonly id: string;
  readonly role: Role;
  readonly expires: number;
}
