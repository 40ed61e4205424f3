// A cell as the value of an own field. What does not fit the field's type is kept as it was typed.
import { isSet, type Field } from '$lib/model/fields';
import { textProblem } from '$lib/model/fields/text';
import type { Value } from '$lib/model/record';
import { cleanLine, cleanText } from '../text/clean';
import { typedValue, type CellContext, type Parsed } from './cells';
import { isOpen } from './conventions';
import { timeIn } from './dates';
import { amountOf, CURRENCIES } from './numbers';
import { splitList } from './spreadsheet-text';
import { isNo, isNull } from './words';

export interface OwnParsed extends Parsed {
  /** The value is the cell's text, and not of the field's type. */
  readonly isOdd?: boolean;
  /** The cell is a program's word for an empty one. */
  readonly isNull?: boolean;
}

/** Whether reading it would drop something: another unit, or a time of day. */
function saysMore(field: Field, text: string): boolean {
  if (field.type === 'date') return /[1-9]/.test(timeIn(text));
  if (field.type !== 'number') return false;
  const { unit = '' } = amountOf(text) ?? {};
  const isOwn = field.currency
    ? CURRENCIES.get(unit) === field.currency || (unit === '$' && field.currency.endsWith('D'))
    : unit === field.unit?.toLowerCase();
  return !!unit && !isOwn;
}

function fitting(
  field: Field,
  cell: string,
  text: string,
  context: CellContext
): Value | undefined {
  if (field.type === 'text')
    return field.style === 'paragraphs' ? cleanText(cell) : field.parse(text);
  return saysMore(field, text) ? undefined : typedValue(field, text, context);
}

export function asTyped({ label }: Field, cell: string): OwnParsed {
  const value = cleanText(cell);
  const problem = textProblem(value, 'paragraphs');
  return problem ? { problem: `${label} ${problem}.` } : { value, isOdd: true };
}

/** For choices, the value is their name or names, since one that is not there yet is created. */
export function parseOwnCell(field: Field, cell: string, context: CellContext): OwnParsed {
  const text = cleanLine(cell);
  if (!text) return {};
  if ('choices' in field) {
    return { value: isSet(field) ? splitList(cell).map(cleanLine).filter(Boolean) : text };
  }
  const value = fitting(field, cell, text, context);
  if (!field.problem(value)) return { value };
  if (isNull(text)) return { isNull: true };
  if ((field.type === 'flag' && isNo(text)) || (field.type === 'rating' && text === '0')) return {};
  return isOpen(field, text, context) ? { isOpen: true } : asTyped(field, cell);
}
