import type { Day } from '$lib/model/calendar';

/** Parts of a day in the reader's locale, which no time zone shifts. */
export const dayInWords = (day: Day, parts: Intl.DateTimeFormatOptions): string =>
  new Date(`${day}T00:00Z`).toLocaleDateString(undefined, { ...parts, timeZone: 'UTC' });
