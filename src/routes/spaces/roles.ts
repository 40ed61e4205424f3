import { addDays, formatDay, localDay, type Day } from '$lib/model/calendar';
import type { Role } from '$lib/model/roles';
import type { Standing } from '$lib/model/roster';
import { deviceZone, startOfDay } from '$lib/model/zones';

/** What each role may do, worded to follow its name. */
export const RIGHTS: Record<Role, string> = {
  viewer: 'reads everything, and changes nothing',
  carer: 'reads everything, records the care that they give, and changes nothing else',
  contributor: 'reads everything, adds records, and changes only their own',
  editor: 'reads, adds and changes everything',
  admin: 'reads, adds and changes everything, and manages the members'
};

/** " until 3 Mar 2024", with the last day that a carer is in the space. */
export const untilInWords = ({ until }: Standing): string =>
  until ? ` until ${formatDay(localDay(new Date(until - 1)))}` : '';

/** When a day that was typed ends on this device. */
export const endOf = (day: Day): number => startOfDay(addDays(day, 1), deviceZone());

export const withArticle = (role: Role): string => `${/^[aeiou]/.test(role) ? 'an' : 'a'} ${role}`;
