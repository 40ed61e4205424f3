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
  /** How many columns most of the first rows have with it. */
  readonly width: number;
}

const SEPARATOR_LINE = /^"?sep=([^"\n])[",;\t ]*(?=\n)/i;

/** The delimiter that the file states, or else the one that makes most sense of its first rows. */
export function delimiterOf(source: Source, text: string): Delimited {
  const stated = SEPARATOR_LINE.exec(text)?.[1];
  const head = text.slice(0, 100_000).replace(SEPARATOR_LINE, '');
  return (stated ? [stated] : DELIMITERS)
    .map((delimiter) => {
      const rows = split(head, delimiter, HEADER_ROWS);
      const widths = rows.filter((row) => row.join('').trim()).map((row) => row.length);
      const width = widths.sort((a, b) => a - b)[widths.length >> 1] ?? 0;
      return { delimiter, recognised: findHeader(source.schema, rows).recognised, width };
    })
    .reduce((best, next) =>
      (next.recognised - best.recognised || next.width - best.width) > 0 ? next : best
    );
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
