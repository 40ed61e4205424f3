import { limits } from '../limits';
import type { FieldBase } from './field';

/** A fractional key that orders a record among its siblings. `model/positions.ts` makes them. */
export interface PositionField extends FieldBase<string> {
  readonly type: 'position';
  readonly required: true;
}

/** The first character says how many digits the whole part has; a fraction never ends in 0. */
function isPosition(value: unknown): boolean {
  if (typeof value !== 'string' || value.length > limits.line) return false;
  if (!/^[A-Za-z][0-9A-Za-z]+$/.test(value) || value.startsWith('A')) return false;
  const head = value.charCodeAt(0);
  const whole = head >= 97 ? head - 97 + 2 : 90 - head + 2;
  return value.length === whole || (value.length > whole && !value.endsWith('0'));
}

export function position(label: string): PositionField {
  return {
    type: 'position',
    label,
    required: true,
    internal: true,
    problem: (value) => (isPosition(value) ? undefined : 'must be a place in the list'),
    parse: (typed) => typed,
    format: (value) => value
  };
}
