import type { Value } from '../record';
import type { FieldBase } from './field';

export const TOTALS = {
  count: 'Count',
  sum: 'Sum',
  average: 'Average',
  least: 'Least',
  most: 'Most',
  latest: 'Latest'
};

export type TotalName = keyof typeof TOTALS;

export interface TotalFormula<F> {
  readonly total: TotalName;
  /** The link field, by its kind and name. An incoming one is in the records that point here. */
  readonly link: { readonly from: string; readonly name: string; readonly isIncoming: boolean };
  /** The linked records' field. A count has none. */
  readonly of?: { readonly name: string; readonly field: F };
}

/** Worked out from linked records, and never typed or stored. `F` is any type of field. */
export interface TotalField<F> extends FieldBase<Value> {
  readonly type: 'total';
  /** Absent while what it is over is in the trash. */
  readonly formula?: TotalFormula<F>;
}

export function total<F>(label: string, formula?: TotalFormula<F>): TotalField<F> {
  return {
    type: 'total',
    label,
    formula,
    problem: () => 'is worked out, and cannot be set',
    parse: (typed) => typed,
    format: String
  };
}
