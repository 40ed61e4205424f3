import type { Role } from '$lib/model/roles';

/** What each role may do, worded to follow its name. */
export const RIGHTS: Record<Role, string> = {
  viewer: 'reads everything, and changes nothing',
  contributor: 'reads everything, adds records, and changes only their own',
  editor: 'reads, adds and changes everything',
  admin: 'reads, adds and changes everything, and manages the members'
};

export const withArticle = (role: Role): string => `${/^[aeiou]/.test(role) ? 'an' : 'a'} ${role}`;
