import { hash } from 'node:crypto';
import { sql, type RawBuilder } from 'kysely';
import type { Index } from '$lib/model/source';
import { digest } from '../database/digest';
import type { LookupRow, SpaceNumber } from '../database/tables';

/** Databases up to schema 4 hold only a hash of a longer value, so its digest is of that hash. */
const LONGEST = 200;

/** There are few names, and each is asked for over and over. */
const nameDigests = new Map<string, number>();
const MOST_NAMES = 1_000;

export function nameDigest(name: string): number {
  if (nameDigests.size > MOST_NAMES) nameDigests.clear();
  const known = nameDigests.get(name) ?? digest(name);
  nameDigests.set(name, known);
  return known;
}

export type LookupKey = Omit<LookupRow, 'record'>;

/** A value as the `lookups` table has it. Records that it finds are checked against the real one. */
export const lookupKey = (
  space: SpaceNumber,
  { name }: Pick<Index, 'name'>,
  value: string
): LookupKey => ({
  space,
  name: nameDigest(name),
  value: digest(value.length > LONGEST ? hash('sha256', value, 'base64') : value)
});

/** Narrows records to some kinds by their text, since no index has the kind. Others may pass too. */
export function mayBeOf(kinds: readonly string[]): RawBuilder<boolean> {
  const tests = kinds.map((kind) => sql`data like ${`%"kind":"${kind}"%`}`);
  return sql<boolean>`(${sql.join(tests, sql` or `)})`;
}
