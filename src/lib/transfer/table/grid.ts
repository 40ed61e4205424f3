import type { DecimalMark } from '../options';

/** The cells of a CSV file or of one sheet, as text. */
export interface Grid {
  readonly format: 'csv' | 'tsv' | 'xlsx';
  readonly rows: readonly (readonly string[])[];
  /** The cells that are merged with the one above them, from the top down, counted from 0. */
  readonly merged?: readonly (readonly [row: number, column: number])[];
  /** Set if the format itself says that the point in 1.234 marks decimals. */
  readonly decimal?: DecimalMark;
}

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  readonly number: number;
  readonly cells: readonly string[];
}
