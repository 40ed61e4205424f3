import { importLimits } from './limits';

/** A file that cannot be imported. The message is a whole sentence for the person who chose it. */
export class Unreadable extends Error {}

export function requireFewRows(count: number): void {
  if (count <= importLimits.rows) return;
  const most = importLimits.rows.toLocaleString('en');
  throw new Unreadable(`It has more than ${most} rows, the most for one file. Split it up.`);
}

/** A value from a file, short enough to stand in a message. */
export function quoted(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text}”`;
}
