import { importLimits } from './limits';
import { wellFormed } from './text/clean';

/** A file that cannot be imported. The message is a whole sentence for the person who chose it. */
export class Unreadable extends Error {}

/** Why reading failed, in a sentence, whatever was thrown. */
export const reasonFor = (error: unknown): string =>
  error instanceof Unreadable ? error.message : `Reading it failed: ${String(error)}`;

export function requireFewCells(count: number): void {
  if (count <= importLimits.cells) return;
  const most = importLimits.cells.toLocaleString('en');
  throw new Unreadable(`It is too large: its sheets span more than ${most} cells.`);
}

export function requireFewRows(count: number): void {
  if (count <= importLimits.rows) return;
  const most = importLimits.rows.toLocaleString('en');
  throw new Unreadable(`It has more than ${most} rows, the most for one file. Split it up.`);
}

/** A value from a file, short enough to stand in a message. */
export function quoted(text: string): string {
  return `“${text.length > 60 ? `${wellFormed(text.slice(0, 60))}…` : text}”`;
}
