import { createHash } from 'node:crypto';
import { sql, type RawBuilder } from 'kysely';

/** An index entry in PostgreSQL holds some 2,700 bytes, and a unique key can be longer. */
const LONGEST = 200;

/** A value as the `lookups` table has it. Records that it finds are checked against the real one. */
export const storedValue = (value: string): string =>
  value.length > LONGEST ? createHash('sha256').update(value).digest('base64') : value;

/** Narrows records to some kinds by their text, since no index has the kind. Others may pass too. */
export function mayBeOf(kinds: readonly string[]): RawBuilder<boolean> {
  const tests = kinds.map((kind) => sql`data like ${`%"kind":"${kind}"%`}`);
  return sql<boolean>`(${sql.join(tests, sql` or `)})`;
}
