import type { Source } from '../findings';
import { cleanLine, wellFormed } from '../text/clean';

const MOST_NAMED = 60;

/** One warning for all that a file holds and the import has no place for. */
export function warnLeftOut(source: Source, what: string, details: Iterable<string>): void {
  const names = [...new Set(details)];
  if (!names.length) return;
  const shown = names.slice(0, MOST_NAMED).map((name) => cleanLine(wellFormed(name.slice(0, 60))));
  const rest = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  source.warn('', `These details of ${what} are left out: ${shown.join(', ')}${rest}.`);
}
