import type { DecimalMark } from '$lib/model/numerals';
import type { Format } from '../contents';

/** Cells that a sheet shows as one. The value is in the top one. */
interface Merge {
  /** An index into a row's cells. */
  readonly column: number;
  /** Row numbers. */
  readonly top: number;
  readonly bottom: number;
}

/** The cells of a CSV file, of one sheet, or of another file of like records, as text. */
export interface Grid {
  readonly format: Format;
  readonly rows: readonly (readonly string[])[];
  /** The name of its sheet, in a workbook. */
  readonly sheet?: string;
  readonly merged?: readonly Merge[];
  /** Set if the format itself says that the point in 1.234 marks decimals. */
  readonly decimal?: DecimalMark;
  /** Set if a date that is a bare number counts its days from 1904. */
  readonly date1904?: boolean;
  /**
   * Set by a format that is not written as a table: what it calls one record, such as "card". The
   * first row then has the column names, and each other is one record.
   */
  readonly recordWord?: string;
  /** Set if the format itself says what kind of record the rows are. */
  readonly kind?: string;
  /** For songs whose file has playlists of its own. Each lists its songs' indexes into `rows`. */
  readonly playlists?: readonly { readonly name: string; readonly rows: readonly number[] }[];
}

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  readonly number: number;
  /** "row 7", for a message. */
  readonly place: string;
  readonly cells: readonly string[];
  /** Its name cell is merged with that of the row above. */
  readonly sharesName?: boolean;
}
