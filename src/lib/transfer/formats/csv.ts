import Papa from 'papaparse';
import type { Source } from '../findings';
import { importLimits } from '../limits';
import { isItunesHeader } from '../music/dialects';
import type { Grid } from '../table/grid';
import { findHeader, HEADER_ROWS } from '../table/header';
import { quoted, requireFewRows } from '../unreadable';

const DELIMITERS = [',', ';', '\t', '|'];

/**
 * Makes hand-edited quoting valid: drops spaces around a quoted cell, and takes a quote that
 * does not enclose its cell as text. Left alone, one such quote swallows the rows after it.
 */
function wellQuoted(text: string, delimiter: string, onUnclosed?: (cell: string) => void): string {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const cells = new RegExp(
    `(^|[\\n${mark}]) *(?:("[^"]*(?:""[^"]*)*") *(?=[\\n${mark}]|$)|("[^\\n${mark}]*))`,
    'g'
  );
  return text.replace(cells, (_, before: string, whole?: string, stray: string = '') => {
    if (!whole && !stray.includes('"', 1)) onUnclosed?.(stray);
    return before + (whole ?? `"${stray.replaceAll('"', '""')}"`);
  });
}

function split(text: string, delimiter: string, most: number, source?: Source): string[][] {
  const config = { delimiter, newline: '\n', preview: most } as const;
  // iTunes quotes nothing, so a title in quotes keeps them. A spreadsheet would double them.
  const header = text.slice(0, text.indexOf('\n')).split(delimiter);
  if (delimiter === '\t' && isItunesHeader(header) && !/^"[^\t]*"\t|""/.test(text)) {
    return Papa.parse<string[]>(text, { ...config, fastMode: true }).data;
  }
  const unclosed = (cell: string): void =>
    source?.warn('', `The quote in ${quoted(cell)} is never closed, so it is read as text.`);
  return Papa.parse<string[]>(wellQuoted(text, delimiter, unclosed), config).data;
}

export interface Delimited {
  readonly delimiter: string;
  /** How many column names were recognised with it. */
  readonly recognised: number;
  /** The first rows that hold anything. */
  readonly rows: readonly (readonly string[])[];
  /** How many columns most of them have. */
  readonly width: number;
}

const SEPARATOR_LINE = /^"?sep=([^"\n])[",;\t ]*(?=\n)/i;

/** The commonest width of the rows that are split at all, or 1 if those are strays. */
function widthOf(rows: Delimited['rows']): number {
  const widths = rows.map((row) => row.length).filter((width) => width > 1);
  if (rows[0]?.length === 1 && widths.length * 2 < rows.length) return 1;
  const count = (width: number): number => widths.filter((other) => other === width).length;
  return widths.reduce((best, width) => (count(width) > count(best) ? width : best), 1);
}

/** What speaks for a delimiter, the weightiest first. */
function meritsOf({ delimiter, recognised, rows, width }: Delimited): number[] {
  const even = rows.filter((row) => row.length === width).length;
  // Commas are in numbers and names too, so any other mark that does as well was meant.
  const isDeliberate = width > 1 && delimiter !== ',';
  return [recognised > 1 ? recognised : 0, +(width > 1), even, recognised, +isDeliberate, width];
}

function better(one: Delimited, other: Delimited): Delimited {
  const merits = meritsOf(one);
  const leads = meritsOf(other).map((merit, index) => merit - (merits[index] ?? 0));
  return (leads.find(Boolean) ?? 0) > 0 ? other : one;
}

/** The delimiter that the file states, or else the one that makes most sense of its first rows. */
export function delimiterOf(source: Source, text: string): Delimited {
  const stated = SEPARATOR_LINE.exec(text)?.[1];
  const head = text.slice(0, 100_000).replace(SEPARATOR_LINE, '');
  return (stated ? [stated] : DELIMITERS)
    .map((delimiter): Delimited => {
      const top = split(head, delimiter, HEADER_ROWS);
      const { recognised } = findHeader(source.schema, top);
      const rows = top.filter((row) => row.join('').trim());
      return { delimiter, recognised, rows, width: widthOf(rows) };
    })
    .reduce(better);
}

export function readDelimited(source: Source, text: string, delimiter: string): Grid {
  const most = importLimits.rows + HEADER_ROWS;
  const rows = split(text.replace(SEPARATOR_LINE, ''), delimiter, most + 1, source);
  requireFewRows(rows.length > most ? rows.length : 0);
  return {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    rows,
    // Where the comma marks decimals, spreadsheets separate with something else.
    decimal: delimiter === ',' ? 'point' : undefined
  };
}
