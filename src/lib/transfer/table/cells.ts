import type { Day } from '$lib/model/calendar';
import { isSet, type Field } from '$lib/model/fields';
import type { ChoiceField } from '$lib/model/fields/choice';
import { inLetters } from '$lib/model/fields/text';
import type { Value } from '$lib/model/record';
import { searchKey } from '$lib/model/text';
import type { DateOrder } from '../options';
import { cleanLine, cleanText } from '../text/clean';
import { quoted } from '../unreadable';
import { isOpen, type Conventions } from './conventions';
import { parseDay, timeIn } from './dates';
import { parseClock, readingsOf, secondsIn, type Amount } from './numbers';
import { splitList } from './spreadsheet-text';
import { synonymsOf } from './vocabulary';
import { isNo, isPlaceholder, isSpreadsheetError, isYes } from './words';

/** A value, nothing, or why the cell cannot be read. */
export interface Parsed {
  readonly value?: Value;
  readonly problem?: string;
  /** It waits for the answer to a question. */
  readonly isOpen?: boolean;
}

/** A cell that says more than its field can take. */
export interface Remainder {
  /** What the field gets in its place. */
  readonly taken: string;
  readonly problem?: string;
}

export interface CellContext extends Conventions {
  /** The seconds that a bare 1 stands for in this column, if the column says. */
  readonly timeUnit?: number;
}

const wordsOf = (text: string): string[] => searchKey(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** By its stored name, its label, a word in the cell ("Neutered male") or its first letters. */
export function choiceIn(
  { choices }: Pick<ChoiceField, 'choices'>,
  text: string
): string | undefined {
  const words = wordsOf(text);
  const typed = words.join(' ');
  const affirmed = words.filter((_, at) => !/^(not|non|never)$/.test(words[at - 1] ?? ''));
  const spellings = Object.entries(choices).map(([value, label]) => ({
    value,
    names: [value, label, ...synonymsOf(value)].map((name) => wordsOf(name).join(' '))
  }));
  const only = (test: (name: string, rank: number) => boolean): string | undefined => {
    const found = spellings.filter(({ names }) => names.some(test));
    return typed && found.length === 1 ? found[0]?.value : undefined;
  };
  return (
    Object.keys(choices).find((value) => value === text || choices[value] === text) ??
    only((name) => name === typed) ??
    only((name) => affirmed.includes(name)) ??
    only((name, rank) => rank < 2 && name.startsWith(typed))
  );
}

function amountIn(text: string, whole: boolean, { decimal }: Conventions): Amount | undefined {
  const { point, comma } = readingsOf(text);
  if (!point || !comma || point.value === comma.value) return point ?? comma;
  // In a whole number, the mark in 185,000 can only be grouping digits.
  if (whole) return Math.abs(point.value) > Math.abs(comma.value) ? point : comma;
  return decimal && { point, comma }[decimal];
}

function secondsOf(text: string, context: CellContext): number | undefined {
  const clock = parseClock(text);
  if (clock !== undefined) return Math.round(clock);
  const amount = amountIn(text, context.timeUnit === 0.001, { decimal: 'point' });
  if (!amount) return undefined;
  // A bare 3.45 may be minutes, or minutes and seconds. It is not 3 seconds.
  const bare = context.timeUnit ?? (amount.value < 30 && amount.value % 1 ? undefined : 1);
  const unit = amount.unit ? secondsIn(amount.unit) : bare;
  return unit && Math.round(amount.value * unit);
}

/** Digits that a spreadsheet took for a number. Nothing comes back if it rounded some away. */
function restoredDigits(text: string): string | undefined {
  const [, whole, fraction = '', exponent] = /^(\d)[.,](\d+)e\+?(\d+)$/i.exec(text) ?? [];
  if (!whole) return text.replace(/^(\d{6,})\.0$/, '$1');
  const digits = (whole + fraction).slice(0, Number(exponent) + 1);
  return digits.length > Number(exponent) ? digits : undefined;
}

export const isYear = (field: Field): boolean =>
  field.type === 'number' && !field.own && /year/i.test(field.label);

/** The year of a release date, which is the same whether the day or the month comes first. */
function yearIn(text: string): number | undefined {
  const day = parseDay(text, 'day-first') ?? parseDay(text, 'month-first');
  return day || /^\d{4}-\d\d$/.test(text) ? parseInt(day ?? text) : undefined;
}

export function typedValue(field: Field, text: string, context: CellContext): Value | undefined {
  switch (field.type) {
    case 'date': {
      const read = (order: DateOrder): Day | undefined => parseDay(text, order, context.date1904);
      if (context.dates) return read(context.dates);
      const [day, other] = [read('day-first'), read('month-first')];
      return day && other && day !== other ? undefined : (day ?? other);
    }
    case 'dateTime': {
      const day = typedValue({ ...field, type: 'date' }, text, context);
      return day && `${day}T${timeIn(text) || (field.own && !text.includes(':') ? '00:00' : '')}`;
    }
    case 'choiceSet': {
      const chosen = splitList(text)
        .filter((part) => part.trim())
        .map((part) => choiceIn(field, part.trim()) ?? '');
      return [...new Set(chosen)];
    }
    case 'number':
      if (field.words && !/\d/.test(text)) return field.parse(text);
      return (isYear(field) && yearIn(text)) || amountIn(text, !!field.whole, context)?.value;
    case 'rating':
      return field.parse(text);
    case 'duration':
      return secondsOf(text, context);
    case 'choice':
      return choiceIn(field, text);
    case 'flag':
      return isYes(text) || undefined;
  }
}

function meansNothing(field: Field, text: string): boolean {
  if (field.type === 'flag' && isNo(text)) return true;
  if (field.type === 'rating' && text === '0') return true;
  if (field.type === 'choice' && /^(u|no)$/i.test(text)) return true;
  if (field.type === 'choice' && text === field.none) return true;
  return isPlaceholder(text) || (isYear(field) && /^0+(-|$)/.test(text));
}

/** What people type where there is no link or no number. A band may be called anything. */
function namesNothing(field: Field, text: string): boolean {
  if (/^(-|[nN]\/[aA]|NULL)$/.test(text)) return true;
  if (field.type === 'textSet') return /^(no|none|unknown|false|0)$/i.test(text);
  if (field.type !== 'reference' || field.required || field.to === 'artist') return false;
  return ['none', '(none)', 'unknown', `no ${field.to}`].includes(text.toLowerCase());
}

const isCode = (field: Field): boolean =>
  field.type === 'textSet' || (field.type === 'text' && field.style === 'phone');

/** What a spreadsheet did to a cell that leaves nothing to read in it. */
export function damageTo(field: Field, text: string): string | undefined {
  if (isSpreadsheetError(text)) return `${field.label} holds the spreadsheet error ${text}.`;
  if (isCode(field) && restoredDigits(text) === undefined)
    return `${field.label}: a spreadsheet rounded ${quoted(text)}, and digits are lost.`;
}

function textValue(field: Field, cell: string, text: string): Parsed {
  if (field.type === 'text' && field.style === 'paragraphs') return { value: cleanText(cell) };
  const parts = isSet(field) ? splitList(cell).map(cleanLine).filter(Boolean) : [text];
  const whole = (isCode(field) && restoredDigits(text)) || text;
  if (field.type !== 'text' && namesNothing(field, text)) return {};
  if (field.type === 'textSet' && /^(yes|true)$/i.test(text)) {
    return { problem: `${field.label} says ${quoted(text)}, and gives none.` };
  }
  const given = whole === text ? parts : [whole];
  const values = 'letters' in field ? given.map((one) => inLetters(field, one)) : given;
  return { value: isSet(field) ? [...new Set(values)] : values[0] };
}

/** A cell as a value of the field. For a link, that is the name or names in it. */
export function parseCell(field: Field, cell: string, context: CellContext): Parsed {
  const text = cleanLine(cell);
  if (!text) return {};
  const damage = damageTo(field, text);
  if (damage) return { problem: damage };
  if (/^(text|reference)/.test(field.type)) return textValue(field, cell, text);

  const value = typedValue(field, text, context);
  const problem = field.problem(value);
  if (!problem) return { value };
  if (meansNothing(field, text)) return {};
  if (isOpen(field, text, context)) return { isOpen: true };
  return { problem: `${field.label} ${problem}, not ${quoted(text)}.` };
}
