import type { Reader } from '$lib/model/reader';
import { groupUnder } from '../grouping';
import { claim, subject, type Claim, type Subject } from './kinds';

export interface Corroboration {
  readonly subject: Subject;
  /** Others' claims that have contact details. */
  readonly reachable: Claim[];
  /** How many more claims others have made without any. */
  readonly silent: number;
}

export const newestFirst = (claims: readonly Claim[]): Claim[] =>
  claims.toSorted((a, b) => b.created - a.created);

/** For each subject that someone has made a claim about, what others have left on it. */
export function corroborations(reader: Reader, isMine: (claim: Claim) => boolean): Corroboration[] {
  const groups = groupUnder(reader.all(claim), ({ fields }) => reader.get(subject, fields.subject));
  return groups.flatMap(([about, claims]) => {
    if (!about || !claims.some(isMine)) return [];
    const others = claims.filter((one) => !isMine(one));
    const reachable = newestFirst(others.filter(({ fields }) => fields.contact));
    return { subject: about, reachable, silent: others.length - reachable.length };
  });
}
