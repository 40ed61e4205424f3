import type { DecimalMark } from '$lib/model/numerals';

/** Cells that a sheet shows as one. The value is in the top one. */
interface Merge {
  /** An index into a row's cells. */
  readonly column: number;
  /** Row numbers. */
  readonly top: number;
  readonly bottom: number;
}

/** The cells of a CSV file or of one sheet, as text. */
export interface Grid {
  readonly format: 'csv' | 'tsv' | 'xlsx' | 'xls' | 'ods';
  readonly rows: readonly (readonly string[])[];
  readonly merged?: readonly Merge[];
  /** Set if the format itself says that the point in 1.234 marks decimals. */
  readonly decimal?: DecimalMark;
  /** Set if a date that is a bare number counts its days from 1904. */
  readonly date1904?: boolean;
}

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  readonly number: number;
  readonly cells: readonly string[];
}
