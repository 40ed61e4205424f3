import { isDay, type Day } from '../calendar';
import type { FieldBase, FieldOptions } from './field';

export interface DateField extends FieldBase<Day> {
  readonly type: 'date';
  /** A new record's form starts with today's date. */
  readonly startsToday?: boolean;
}

export function date<const O extends FieldOptions & Pick<DateField, 'startsToday'> = object>(
  label: string,
  options?: O
): DateField & O {
  const field: DateField = {
    type: 'date',
    label,
    problem: (value) =>
      typeof value === 'string' && isDay(value) ? undefined : 'must be a date like 2024-03-31',
    parse: (typed) => typed.trim(),
    format: (value) => value
  };
  return Object.assign(field, options);
}
