import type { Schema } from '$lib/model/schema';
import { importLimits } from '../limits';
import { headingKey, tableKinds, targetsOf } from './targets';

/** How far down the column names may be. */
export const HEADER_ROWS = 30;

const filled = (row: readonly string[]): number => row.filter((cell) => cell.trim()).length;

/** What no one calls a column: an address, or a number with decimals. */
const isValue = (cell: string): boolean =>
  /^(https?:\/\/\S+|[^\s@]+@\S+\.\w+|-?\d+\.\d+)$/.test(cell.trim());

const isComment = (row: readonly string[]): boolean =>
  filled(row) === 1 && /^# .*:/.test(row[0] ?? '');

/**
 * The row with the most known column names; failing any, the first that is about as full as any.
 * The index is -1 if that one already holds values.
 */
export function findHeader(
  schema: Schema,
  rows: readonly (readonly string[])[]
): { index: number; recognised: number } {
  const targets = tableKinds(schema).flatMap((kind) => targetsOf(schema, kind));
  const isKnown = (key: string): boolean =>
    !!key && targets.some(({ headings, pieces }) => headings.has(key) || pieces.has(key));
  const top = rows.slice(0, HEADER_ROWS).map((row) => row.slice(0, importLimits.columns));
  const counts = top.map((row) => new Set(row.map(headingKey).filter(isKnown)).size);
  const widest = Math.max(0, ...top.map(filled));
  const first = top.findIndex((row) => filled(row) * 2 > widest && !isComment(row));

  const recognised = Math.max(0, ...counts);
  const best = counts.indexOf(recognised);
  // In a table of unknown headings, a row of values may well have a known word or two.
  const isChance = recognised * 2 <= widest && filled(top[first] ?? []) >= filled(top[best] ?? []);
  if (recognised > 1 && !isChance) return { index: best, recognised };

  // One known word proves little: a title may be "Pets", and a cell further down "Animal".
  const titled = widest === 1 && counts[first + 2] && !filled(top[first + 1] ?? []);
  const index = titled ? first + 2 : Math.max(0, first);
  const isHeadless = !counts[index] && top[index]?.some(isValue);
  return { index: isHeadless ? -1 : index, recognised: counts[index] ?? 0 };
}
