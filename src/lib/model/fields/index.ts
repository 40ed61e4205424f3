import { isEmpty, type Value } from '../record';
import type { ChoiceField } from './choice';
import type { ChoiceSetField } from './choice-set';
import type { DateTimeField } from './date-time';
import type { DateField } from './date';
import type { DurationField } from './duration';
import type { FieldBase } from './field';
import type { FlagField } from './flag';
import type { NumberField } from './number';
import type { PositionField } from './position';
import type { RatingField } from './rating';
import type { ReferenceField, ReferenceSetField } from './reference';
import type { TextField, TextSetField } from './text';
import type { TotalField } from './total';

export { choice } from './choice';
export { choiceSet } from './choice-set';
export { date } from './date';
export { dateTime } from './date-time';
export { duration } from './duration';
export { flag } from './flag';
export { number } from './number';
export { position } from './position';
export { rating } from './rating';
export { partOf, partOfAny, pointsTo, reference, referenceSet } from './reference';
export { text, textSet } from './text';
export { total } from './total';

export type LinkField = ReferenceField | ReferenceSetField;

export type Field =
  | ChoiceField
  | ChoiceSetField
  | DateField
  | DateTimeField
  | DurationField
  | FlagField
  | LinkField
  | NumberField
  | PositionField
  | RatingField
  | TextField
  | TextSetField
  | TotalField<Field>;

export const isLink = (field: Field): field is LinkField => 'to' in field;

export const isPart = (field: Field): field is ReferenceField =>
  field.type === 'reference' && field.part === true;

/** A set changes by adds and removes, so that two devices' changes both stay. */
export const isSet = (field: Field): field is ChoiceSetField | ReferenceSetField | TextSetField =>
  field.type.endsWith('Set');

export const mergesByLine = (field: Field): boolean => field.type === 'text' && !!field.merges;

/** A whole sentence about why the field cannot hold the value, if it cannot. */
export function valueProblem(field: Field, value: Value | null | undefined): string | undefined {
  if (isEmpty(value) && field.required && field.missing) return field.missing;
  const problem = isEmpty(value) ? field.required && 'is required' : field.problem(value);
  return problem ? `${field.label} ${problem}.` : undefined;
}

/** What a person typed, as the field's value. Blank text is no value. */
export function parseValue(field: Field, typed: string, locale?: string): Value | null {
  return typed.trim() === '' ? null : field.parse(typed, locale);
}

/** A whole sentence about why what a person typed cannot be stored, if it cannot. */
export function typedProblem(field: Field, typed: string, locale?: string): string | undefined {
  const problem = field.typingProblem?.(typed, locale);
  if (problem) return `${field.label} ${problem}.`;
  return valueProblem(field, parseValue(field, typed, locale));
}

/** The text that a person would type for the value. A value of the wrong type is shown as it is. */
export function formatValue(
  field: Field,
  value: Value | null | undefined,
  locale?: string
): string {
  if (isEmpty(value)) return '';
  return field.problem(value) ? String(value) : (field as FieldBase<Value>).format(value, locale);
}
