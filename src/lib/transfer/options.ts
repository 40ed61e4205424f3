import { TYPE_LABELS, type TypeName } from '$lib/model/definitions/types';
import type { DecimalMark } from '$lib/model/numerals';

export type DateOrder = 'day-first' | 'month-first';

export interface TableOptions {
  /**
   * The name of the kind that each row describes, `list` for a list named after the table, or
   * `list:NAME`. Empty leaves the table out.
   */
  readonly kind?: string;
  /** The row with the column names, counted from 1. Zero says that there is none. */
  readonly headerRow?: number;
  /**
   * From a column's heading or number to a target such as `owner.phone`, or to `new` or `new:TYPE`
   * for a field of its own. Empty leaves it out.
   */
  readonly columns?: Readonly<Record<string, string>>;
  /** The heading or number of the column by which rows find the records that they update. */
  readonly match?: string;
  /** In an update, an empty cell empties its field. */
  readonly clearEmpty?: boolean;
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
  /** Audio files are kept with their songs. */
  readonly withAudio?: boolean;
  /** There is nowhere to store the covers that audio files have. */
  readonly withoutCovers?: boolean;
  /** In bytes, the most that one kept file may take. */
  readonly mostBytes?: number;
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
  /** The likely answer, which was used. */
  readonly assumed?: string;
  /** Without an answer, the values are kept as they were typed. */
  readonly isOptional?: boolean;
  /** The table that a question about the kind is for. */
  readonly table?: string;
}

/** Whether nothing may be imported until it is answered. */
export const isBlocking = ({ assumed, isOptional }: Question): boolean => !assumed && !isOptional;

/** The values of `kind` and of `columns` that name nothing which is there yet. */
export const NEW_LIST = 'list';
export const NEW_FIELD = 'new';

/** "Books" for `list:Books`, an empty text for `list`, and nothing for any other value. */
export function argumentOf(word: string, value: string): string | undefined {
  return value === word || value.startsWith(`${word}:`) ? value.slice(word.length + 1) : undefined;
}

/** The types that a column can be given. A link is made from keys, and a total from links. */
export const COLUMN_TYPES = (Object.keys(TYPE_LABELS) as TypeName[]).filter(
  (type) => !['link', 'links', 'total'].includes(type)
);
