import { isDay } from '../calendar';
import type { FieldBase, FieldOptions } from './field';

/** A day and the time on the wall there, as `YYYY-MM-DDTHH:MM`. It sorts as text. */
export interface DateTimeField extends FieldBase<string> {
  readonly type: 'dateTime';
}

const isDateTime = (value: unknown): boolean =>
  typeof value === 'string' &&
  isDay(value.slice(0, 10)) &&
  /^T([01]\d|2[0-3]):[0-5]\d$/.test(value.slice(10));

export function dateTime<const O extends FieldOptions = object>(
  label: string,
  options?: O
): DateTimeField & O {
  const field: DateTimeField = {
    type: 'dateTime',
    label,
    problem: (value) =>
      isDateTime(value) ? undefined : 'must be a date and time like 2024-03-31 14:30',
    parse: (typed) => typed.trim().replace(/^(\S{10}) +(?=\d)/, '$1T'),
    format: (value) => value
  };
  return Object.assign(field, options);
}
