// The keys of a spreadsheet, and of the ARIA grid pattern.
import type { Place } from './cursor.svelte';

interface Bounds {
  readonly lastRow: number;
  readonly lastColumn: number;
  /** How many rows are on the screen. */
  readonly page: number;
}

export const hasCommandKey = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey;

/** The letter of a shortcut. A keyboard with another alphabet has it where an English one does. */
export const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[^\P{L}\p{Script=Latin}]$/u.test(key) ? code.replace('Key', '') : key).toLowerCase();

/** Where a key moves the cursor, if it does. With Ctrl or ⌘, it goes to the edge. */
export function destination(
  event: KeyboardEvent,
  { row, column }: Place,
  { lastRow, lastColumn, page }: Bounds
): Partial<Place> | undefined {
  const isFar = hasCommandKey(event);
  // Alt and an arrow is Back or Forward.
  if (event.altKey) return undefined;
  const places: Partial<Record<string, Partial<Place>>> = {
    ArrowUp: { row: isFar ? 0 : row - 1 },
    ArrowDown: { row: isFar ? lastRow : row + 1 },
    ArrowLeft: { column: isFar ? 0 : column - 1 },
    ArrowRight: { column: isFar ? lastColumn : column + 1 },
    Home: { column: 0, ...(isFar && { row: 0 }) },
    End: { column: lastColumn, ...(isFar && { row: lastRow }) },
    ...(!isFar && {
      PageUp: { row: Math.max(row - page, 0) },
      PageDown: { row: Math.min(row + page, lastRow) }
    })
  };
  return places[event.key];
}

/** The next cell in reading order, or the one before. Past either end there is none. */
export function neighbour(
  { row, column }: Place,
  step: 1 | -1,
  { lastRow, lastColumn }: Bounds
): Place | undefined {
  const isInRow = column + step >= 0 && column + step <= lastColumn;
  const next = isInRow
    ? { row, column: column + step }
    : { row: row + step, column: step > 0 ? 0 : lastColumn };
  return row >= 0 && next.row >= 0 && next.row <= lastRow ? next : undefined;
}

/** What a key starts a cell's new text with. It is empty where an input method goes on from it. */
export function typedBy(event: KeyboardEvent): string | undefined {
  // AltGr is reported as Ctrl and Alt.
  if (event.metaKey || (event.ctrlKey && !event.altKey)) return undefined;
  if (event.key === 'Dead' || event.key === 'Process') return '';
  return [...event.key].length === 1 && event.key !== ' ' ? event.key : undefined;
}
