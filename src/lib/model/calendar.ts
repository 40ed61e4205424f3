/** A day as `YYYY-MM-DD`. It has no time zone, and sorts as text. */
export type Day = string;

const DAY_MS = 86_400_000;

// All arithmetic happens at midnight UTC, where no day is skipped or 23 hours long.
const midnight = (day: Day): Date => new Date(`${day}T00:00:00Z`);
const dayOf = (date: Date): Day => date.toISOString().slice(0, 10);

export function isDay(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const date = midnight(text);
  return !Number.isNaN(date.getTime()) && dayOf(date) === text;
}

/** The day that a wall calendar on this device shows at that instant. */
export function localDay(instant: Date): Day {
  return dayOf(new Date(instant.getTime() - instant.getTimezoneOffset() * 60_000));
}

export function addDays(day: Day, days: number): Day {
  return dayOf(new Date(midnight(day).getTime() + days * DAY_MS));
}

/** A day that the target month lacks becomes its last: 31 January plus a month is 28 February. */
export function addMonths(day: Day, months: number): Day {
  const start = midnight(day);
  const end = midnight(day);
  end.setUTCMonth(start.getUTCMonth() + months + 1, 0);
  end.setUTCDate(Math.min(start.getUTCDate(), end.getUTCDate()));
  return dayOf(end);
}

export function daysBetween(from: Day, to: Day): number {
  return Math.round((midnight(to).getTime() - midnight(from).getTime()) / DAY_MS);
}

export function wholeMonthsBetween(from: Day, to: Day): number {
  const [start, end] = [midnight(from), midnight(to)];
  const months =
    (end.getUTCFullYear() - start.getUTCFullYear()) * 12 + end.getUTCMonth() - start.getUTCMonth();
  return addMonths(from, months) > to ? months - 1 : months;
}

/** "3 Mar 2024", in the reader's locale unless one is given. */
export function formatDay(day: Day, locale?: string): string {
  return midnight(day).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' });
}

/** Parts of a day in the reader's locale, which no time zone shifts. */
export const dayInWords = (day: Day, parts: Intl.DateTimeFormatOptions): string =>
  midnight(day).toLocaleDateString(undefined, { ...parts, timeZone: 'UTC' });
