// What rows go by where no heading says "Name", and where a row has none.
import type { Kind } from '$lib/model/kind';
import { inSentence } from '$lib/model/text';
import { wordsIn, type Column } from './column';
import { inferType } from './infer-type';
import { identifierAmong, isKey } from './keys';
import { isPlainName } from './match-columns';

const SUBJECT =
  /^(description|payee|merchant|subject|item|product|verwendungszweck|beschreibung|concepto|descripcion|libelle)$/;

/** What a line of a ledger or a log is about. It may well repeat. */
const isSubject = (column: Column): boolean =>
  column.filled > 0 && SUBJECT.test(wordsIn(column.heading).join(' '));

/**
 * The likeliest of the columns that fit no field. For a built-in kind, whose usual headings are
 * known, only the table's first column is taken on trust.
 */
export function nameColumnAmong(kind: Kind, free: readonly Column[]): Column | undefined {
  const isText = (column: Column): boolean =>
    column.filled > 0 && !isKey(column) && inferType(column).type === 'text';
  const isVaried = (column: Column): boolean => column.counts.size * 2 > column.filled;
  if (!kind.list) return free.find((one) => !one.index && isText(one) && isVaried(one));
  const saysName = ({ heading }: Column): boolean => wordsIn(heading).some(isPlainName);
  return (
    free.find(({ heading }) => isPlainName(heading)) ??
    free.find((one) => saysName(one) && isText(one) && isVaried(one)) ??
    free.slice(0, 3).find((one) => isText(one) && isVaried(one)) ??
    free.find((one) => isSubject(one) && ['text', 'choice'].includes(inferType(one).type))
  );
}

/** A key or, in a list that has no names at all, whatever tells its rows apart, such as a date. */
export function standInAmong(
  kind: Kind,
  columns: readonly Column[],
  hasNames: boolean
): Column | undefined {
  const [first] = kind.list && !hasNames ? columns : [];
  return identifierAmong(columns) ?? (first?.isUnique ? first : undefined);
}

/** "Unnamed cat", or "Unnamed pet". */
export function unnamed({ singular }: Kind, species: unknown): string {
  const isTold = typeof species === 'string' && !/^(other|unknown)$/i.test(species);
  const what = isTold ? species.slice(0, 80) : singular;
  return `Unnamed ${what === what.toUpperCase() ? what.toLowerCase() : inSentence(what)}`;
}
