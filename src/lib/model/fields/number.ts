import type { FieldBase, FieldOptions } from './field';

export interface NumberField extends FieldBase<number> {
  readonly type: 'number';
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  /** Shown after it. */
  readonly unit?: string;
  /** For sums of money: it is shown with its digits grouped, and at least this many decimals. */
  readonly decimals?: number;
}

type NumberOptions = FieldOptions &
  Pick<NumberField, 'min' | 'max' | 'whole' | 'unit' | 'decimals'>;

export function number<const O extends NumberOptions>(label: string, options: O): NumberField & O {
  const { min, max, whole } = options;
  const field: NumberField = {
    type: 'number',
    label,
    min,
    max,
    problem: (value) =>
      typeof value === 'number' && value >= min && value <= max && (!whole || value % 1 === 0)
        ? undefined
        : `must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}`,
    // A phone's number pad offers a comma or a point, depending on its language.
    parse: (typed) =>
      /^\s*-?(\d+([.,]\d*)?|[.,]\d+)\s*$/.test(typed) ? Number(typed.replace(',', '.')) : typed,
    format: String
  };
  return Object.assign(field, options);
}
