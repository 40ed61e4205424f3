import type { DecimalMark } from '$lib/model/numerals';

export type DateOrder = 'day-first' | 'month-first';

export interface TableOptions {
  /** The name of the kind that each row describes. Empty leaves the table out. */
  readonly kind?: string;
  /** The row with the column names, counted from 1. Zero says that there is none. */
  readonly headerRow?: number;
  /** From a column's heading or number to a target such as `owner.phone`. Empty leaves it out. */
  readonly columns?: Readonly<Record<string, string>>;
}

/** What a person can override. Whatever is left out is worked out from the file. */
export interface ImportOptions extends TableOptions {
  readonly encoding?: string;
  readonly dates?: DateOrder;
  readonly decimal?: DecimalMark;
  /** Track labels read "Title - Artist". */
  readonly swap?: boolean;
  /** Songs are added, and no playlist is made of them. */
  readonly libraryOnly?: boolean;
  /** The one sheet of a workbook to read. */
  readonly sheet?: string;
  /** For single tables, by `TableLayout.name`. */
  readonly tables?: Readonly<Record<string, TableOptions>>;
}

/** Something that the file leaves open. Setting `option` to a choice's value answers it. */
export interface Question {
  readonly option: 'encoding' | 'dates' | 'decimal' | 'kind';
  readonly text: string;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
  /** The likely answer, which was used. Without one, nothing may be imported yet. */
  readonly assumed?: string;
  /** The table that a question about the kind is for. */
  readonly table?: string;
}
