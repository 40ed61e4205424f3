// The type of field that a column's values call for, judged by all of them.
import { ownType, type TypeName } from '$lib/model/definitions/types';
import { textProblem } from '$lib/model/fields/text';
import { nameKey } from '$lib/model/text';
import { wordsIn, type Column } from './column';
import { looksLikeDate, monthOf, timeIn } from './dates';
import { isCalledKey, isContact } from './keys';
import { amountOf, CURRENCIES, parseClock } from './numbers';
import { splitList } from './spreadsheet-text';
import { isNo, isPlaceholder, isYes } from './words';

export interface Inferred {
  readonly type: TypeName;
  readonly unit?: string;
  readonly currency?: string;
  /** A type that most of the values have, and how many spoil it. */
  readonly nearly?: { readonly type: TypeName; readonly odd: number };
}

const LONG_TEXT = 200;
const LONGEST_CHOICE = 60;
/** A day from 1954 to 2036, as a spreadsheet counts them. */
const RECENT_SERIAL = /^[2-4]\d{4}(\.\d+)?$/;

/** Digits that a number would change: a leading zero, or more than a spreadsheet keeps. */
const isCode = (text: string): boolean => /^(0\d+|\+\d{7,}|\d{12,}|\d[.,]\d+e\+1\d)$/i.test(text);

function isIdentifier(column: Column): boolean {
  if (isContact(column) || column.isGuarded || column.count(isCode)) return true;
  // "Track number" and "Room number" count something where they repeat.
  if (isCalledKey(column.heading))
    return !/number$/i.test(column.heading) || column.counts.size * 2 > column.filled;
  const [first = ''] = column.counts.keys();
  return (
    first.length > 8 &&
    column.share((text) => text.length === first.length && !/\D/.test(text)) === 1
  );
}

function testsFor(column: Column): [TypeName, (text: string) => boolean][] {
  const says = (pattern: RegExp): boolean =>
    wordsIn(column.heading).some((word) => pattern.test(word));
  // 20210403, and a spreadsheet's serial number, are dates only under a heading that says so.
  const isDated =
    says(/^(date|datum|fecha|dob|born)$/) ||
    (says(/^(birth|birthday|death|died|arrived|arrival|admitted|since|finished|expires)$/) &&
      !column.count((text) => !RECENT_SERIAL.test(text)));
  const isAsked = /^(is|has) /.test(wordsIn(column.heading).join(' '));
  const isTimed = says(/^(duration|length|runtime|elapsed|dauer|duree|duracion)$/);
  return [
    // Ones and zeros alone may as well be counts.
    ['flag', (text) => (isAsked || /\D/.test(text)) && (isYes(text) || isNo(text))],
    ['date', (text) => looksLikeDate(text, isDated)],
    ['url', (text) => !textProblem(text, 'url')],
    ['email', (text) => /^[^\s@,;]+@[^\s@,;]+\.\p{L}+$/u.test(text)],
    [
      'phone',
      (text) => says(/phone|^(tel|mobile|fax|telefono?)$/) && /^[+(\d][\d ()./x-]{4,}$/.test(text)
    ],
    ['duration', (text) => isTimed && parseClock(text) !== undefined],
    ['number', (text) => !!amountOf(text)]
  ];
}

/** How many values fail the test and how many pass. It gives up once most have failed. */
function tally(column: Column, test: (text: string) => boolean): { odd: number; fitting: number } {
  let [odd, fitting] = [0, 0];
  const half = column.filled / 2;
  for (const [text, count] of column.counts) {
    if (test(text)) fitting += count;
    else if (!isPlaceholder(text)) odd += count;
    if (odd > half) break;
  }
  return { odd, fitting };
}

/** "Price (EUR)", "Fee in £" or "amount_usd". */
function currencyIn(heading: string): string | undefined {
  const [, last = ''] = /[ _([](\p{Sc}|[a-z]{3})[)\]]?$/u.exec(heading.toLowerCase()) ?? [];
  return CURRENCIES.get(last);
}

/** Nothing if the numbers are in several units, which one field cannot add up. */
function numberType(column: Column): Inferred | undefined {
  if (isIdentifier(column)) return undefined;
  const units = new Map<string, string>();
  for (const text of column.counts.keys()) {
    const { unit = '' } = amountOf(text) ?? {};
    if (unit) units.set(unit, text);
  }
  const [[unit, text] = ['', ''], other] = units;
  if (other || unit.length > 20) return undefined;
  // "14 May" is a day, and not 14 of anything.
  if (monthOf(unit)) return undefined;
  const stated = currencyIn(column.heading);
  const isStated = !unit || (unit === '$' && stated?.endsWith('D'));
  const currency = isStated ? stated : CURRENCIES.get(unit);
  if (currency || !unit) return { type: 'number', currency };
  // One "12b" among house numbers is an odd value, and no unit.
  if (column.share((one) => amountOf(one)?.unit === unit) < 0.5) return { type: 'number' };
  return /^(s|st|nd|rd|th)$/.test(unit)
    ? undefined
    : { type: 'number', unit: text.replace(/\.$/, '').slice(-unit.length) };
}

const areFew = (distinct: number, total: number): boolean =>
  (distinct <= 30 && distinct * 2 <= total) || (distinct <= 100 && distinct * 20 <= total);

/** Part of a sentence, or of an address. A year may well be in a tag. */
const NO_TAG = /(\S+ ){4}|(?<!\d)(?!(19|20)\d\d(?!\d))\d{3}/;

/** "fiction, summer" beside "science". Every "Lee, Ann" and "Leeds, UK" has the same two parts. */
function holdsSeveral(column: Column): boolean {
  const places = new Map<string, number>();
  const [moving, lengths] = [new Set<string>(), new Set<number>()];
  let total = 0;
  for (const text of column.counts.keys()) {
    const parts = splitList(text).map(nameKey).filter(Boolean);
    if (places.size > 200 || parts.some((part) => part.length > 40 || NO_TAG.test(part)))
      return false;
    parts.forEach((part, place) => {
      if ((places.get(part) ?? place) !== place) moving.add(part);
      places.set(part, place);
    });
    lengths.add(parts.length);
    total += parts.length;
  }
  // Given enough cells, tags turn up in several places. "Terrier, Cairn" keeps its order.
  const isMixed = column.counts.size < 12 ? lengths.size > 1 : moving.size * 5 > places.size;
  const isListed = isMixed || column.count((text) => text.includes(';')) > 0;
  // A part must come up in different company, or else the cell is one name that has a comma.
  return isListed && Math.max(...lengths) > 1 && places.size <= total * 0.85;
}

function textType(column: Column): TypeName {
  if (column.count((text) => text.length > LONG_TEXT || text.includes('\n'))) return 'longText';
  if (
    isIdentifier(column) ||
    wordsIn(column.heading).some((word) => /^(notes?|comments?)$/.test(word))
  )
    return 'text';
  if (holdsSeveral(column)) return 'choices';
  const isBrief = !column.count((text) => text.length > LONGEST_CHOICE);
  const { counts, filled } = column;
  // Spellings that differ in case become one choice.
  const distinct = counts.size > 300 ? counts.size : new Set([...counts.keys()].map(nameKey)).size;
  return isBrief && areFew(distinct, filled) ? 'choice' : 'text';
}

/** With the unit or currency of the column's numbers, if it is to be one of numbers. */
export const typeAsChosen = (column: Column, type: TypeName): Inferred =>
  (type === 'number' && numberType(column)) || { type };

/** A few odd values do not change the type: they are kept as they were typed. */
export function inferType(column: Column): Inferred {
  let nearly: Inferred['nearly'];
  for (const [type, test] of testsFor(column)) {
    const { odd, fitting } = tally(column, test);
    if (fitting <= odd) continue;
    const hasTime = type === 'date' && column.count((text) => /[1-9]/.test(timeIn(text)));
    const found =
      type === 'number' ? numberType(column) : ({ type: hasTime ? 'dateTime' : type } as const);
    // "Yes", "No" and "Maybe" are three choices, and not a tick with an odd value.
    const allowed = type === 'flag' ? (odd + fitting) / 50 : Math.max(1, (odd + fitting) / 5);
    if (found && odd <= allowed) return found;
    if (found && type !== 'flag') nearly ??= { type: found.type, odd };
  }
  return { type: textType(column), nearly };
}

/** "Number in kg". */
export const typeInWords = ({ type, unit, currency }: Inferred): string =>
  ownType(type).label + ((currency ?? unit) ? ` in ${currency ?? unit}` : '');
