import type { FieldBase, FieldOptions } from './field';

/** Set or not. Like every other empty value, "no" is stored as nothing. */
export interface FlagField extends FieldBase<true> {
  readonly type: 'flag';
}

export function flag(label: string, options?: FieldOptions): FlagField {
  return {
    type: 'flag',
    label,
    problem: (value) => (value === true ? undefined : 'must be yes or left empty'),
    parse: (typed) => typed.trim().toLowerCase() === 'yes' || typed,
    format: () => 'yes',
    ...options
  };
}
