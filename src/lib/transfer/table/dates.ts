import { isDay, type Day } from '$lib/model/calendar';
import { searchKey } from '$lib/model/text';
import type { DateOrder } from '../options';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'sv'];
let monthNames: [name: string, month: number][] | undefined;

/** The month that a word or its first letters name, in any of `LANGUAGES`. */
export function monthOf(word: string): number | undefined {
  monthNames ??= LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month): [string, number] => [
      searchKey(format.format(Date.UTC(2000, month))),
      month + 1
    ]);
  });
  // German Excel's March is the one short form that is not a start of the name.
  if (word === 'mrz') return 3;
  return word.length < 3 ? undefined : monthNames.find(([name]) => name.startsWith(word))?.[1];
}

function dayOf(year = '', month: string | number = '', day = ''): Day | undefined {
  const century = year.length === 2 ? (Number(year) < 50 ? '20' : '19') : '';
  const text = `${century}${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDay(text) ? text : undefined;
}

const withoutTime = (text: string): string =>
  searchKey(text.slice(0, 80))
    .replace(/(?:t|,? +)\d{1,2}:\d\d.*$/, '')
    .trim();

const TIME =
  /[t ](\d{1,2}):(\d\d)(:\d\d(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?)?\s*(z|utc|gmt|[-+]\d\d:?\d\d)?$/i;

/** Whether a time has seconds or a zone, which no field keeps. */
export function isFinerThanMinutes(text: string): boolean {
  const [, , , seconds = '', , zone] = TIME.exec(text.slice(0, 80)) ?? [];
  return /[1-9]/.test(seconds) || !!zone;
}

/** The time after a date, as `HH:MM`. Empty if there is none. */
export function timeIn(text: string): string {
  const [, hours, minutes, , half] = TIME.exec(text.slice(0, 80)) ?? [];
  if (!hours) return '';
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

const YEAR_LAST = /^(\d{1,2}) ?([-/. ]) ?(\d{1,2}) ?[-/. ] ?(\d{4}|\d\d)\.?$/;

/** The days between the two dates that spreadsheets count from. */
export const DAYS_TO_1904 = 1_462;

/** Days since the end of 1899, which is what a date becomes when a cell loses its format. */
const ofSerial = (serial: number): Day =>
  new Date(Date.UTC(1899, 11, 30 + serial)).toISOString().slice(0, 10);

function withMonthName(text: string): Day | undefined {
  // The last such word, since a weekday comes first and Tuesday is "mar" in French.
  const month = (text.match(/\p{L}+/gu) ?? []).map(monthOf).findLast(Boolean);
  const numbers = text.match(/\d+/g) ?? [];
  if (!month || numbers.length !== 2) return undefined;
  const [day, year] = numbers[0]?.length === 4 ? numbers.reverse() : numbers;
  return dayOf(year, month, day);
}

/** The day that a cell names. `order` matters only where the year comes last. */
export function parseDay(cell: string, order: DateOrder, date1904 = false): Day | undefined {
  const text = withoutTime(cell);
  const yearFirst =
    /^(\d{4}) ?[-/.年년] ?(\d{1,2}) ?[-/.月월] ?(\d{1,2})[.日일]?$/.exec(text.normalize('NFC')) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return dayOf(yearFirst[1], yearFirst[2], yearFirst[3]);
  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  if (year) return order === 'day-first' ? dayOf(year, second, first) : dayOf(year, first, second);
  if (!/^\d{5}([.,]\d+)?$/.test(text)) return withMonthName(text);
  return ofSerial(parseInt(text) + (date1904 ? DAYS_TO_1904 : 0));
}

/**
 * Whether a cell is a date and nothing else, where nothing says that it should be one.
 * @param takesDigits lets 20210403 and a spreadsheet's serial number count.
 */
export function looksLikeDate(cell: string, takesDigits: boolean): boolean {
  if (cell.length > 40 || !/\d/.test(cell)) return false;
  const day = withoutTime(cell);
  if (/^\d+([.,]\d+)?$/.test(day) && !takesDigits) return false;
  if (day !== searchKey(cell) && !timeIn(cell)) return false;
  // A weekday and a month, at most.
  if ((day.match(/\p{L}{3,}/gu) ?? []).length > 2) return false;
  return !!(parseDay(cell, 'day-first') ?? parseDay(cell, 'month-first'));
}

export interface OrderEvidence {
  /** The order that the cells prove, if they prove exactly one. */
  readonly order?: DateOrder;
  /** The index of the first cell whose day depends on the order, or -1. */
  readonly open: number;
  /** Whether any cell is written with the year last. */
  readonly matters: boolean;
}

export function orderEvidence(cells: readonly string[]): OrderEvidence {
  const proven = new Set<DateOrder>();
  let open = -1;
  let dotted = true;
  cells.forEach((cell, index) => {
    const separator = YEAR_LAST.exec(withoutTime(cell))?.[2];
    if (!separator) return;
    dotted &&= separator === '.';
    const [dayFirst, monthFirst] = [parseDay(cell, 'day-first'), parseDay(cell, 'month-first')];
    if (dayFirst === monthFirst) return;
    if (!dayFirst || !monthFirst) proven.add(dayFirst ? 'day-first' : 'month-first');
    else if (open < 0) open = index;
  });
  const matters = open >= 0 || proven.size > 0;
  // No country's convention puts the month first in a date written with dots.
  if (!proven.size && dotted) proven.add('day-first');
  return { order: proven.size === 1 ? [...proven][0] : undefined, open, matters };
}
