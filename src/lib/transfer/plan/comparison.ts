// When a record in a file and one in the library are the same.
import type { Kind } from '$lib/model/kind';
import { isEmpty, membersOf, type Fields, type Value } from '$lib/model/record';
import { nameKey } from '$lib/model/text';

export function valueKey(value: Value | undefined): string {
  if (value === undefined) return '';
  if (Array.isArray(value)) return value.map(nameKey).sort().join('\t');
  return nameKey(String(value));
}

/** Equal for records whose values in these fields are the same but for spelling. */
export const keyOf = (names: readonly string[], fields: Fields): string =>
  names.map((name) => valueKey(fields[name])).join('\n');

const described = new WeakMap<Kind, readonly string[]>();

/** The fields that describe a record, as opposed to those that the app sets. */
export function describing(kind: Kind): readonly string[] {
  let names = described.get(kind);
  if (!names) {
    names = Object.keys(kind.fields).filter((name) => !kind.fields[name]?.internal);
    described.set(kind, names);
  }
  return names;
}

/** The fields that must be equal before two records are compared any further. */
export function keyFields(kind: Kind): readonly string[] {
  const isRequired = (name: string): boolean => !!kind.fields[name]?.required;
  return kind.unique ?? kind.identity?.same ?? describing(kind).filter(isRequired);
}

/** Sets agree if they overlap, since either may be incomplete. */
function agree(a: Value | undefined, b: Value | undefined): boolean {
  if (!Array.isArray(a)) return a === b || valueKey(a) === valueKey(b);
  const others = membersOf(b).map(nameKey);
  return a.some((member) => others.includes(nameKey(member)));
}

export interface Comparison {
  /** Fields that both have, with different values. */
  readonly differing: string[];
  /** Whether they agree on something beyond the key, or one says nothing that the other does not. */
  readonly supported: boolean;
  /** Whether the record has a value wherever the file gives one. */
  readonly covers: boolean;
}

/** `twins` gives the ids that a linked id might equally have been: two owners of one name. */
export function compare(
  kind: Kind,
  given: Fields,
  held: Fields,
  twins: (id: Value | undefined) => readonly string[]
): Comparison {
  const key = keyFields(kind);
  const differing: string[] = [];
  let [agreeing, onlyGiven, onlyHeld] = [false, false, false];
  for (const name of describing(kind)) {
    const [ours, theirs] = [given[name], held[name]];
    if (isEmpty(ours)) onlyHeld ||= !isEmpty(theirs);
    else if (isEmpty(theirs)) onlyGiven = true;
    else if (!agree(ours, theirs) && !twins(ours).includes(String(theirs))) differing.push(name);
    else agreeing ||= !key.includes(name);
  }
  return { differing, supported: agreeing || !onlyGiven || !onlyHeld, covers: !onlyGiven };
}

/** The fields in which a difference makes two records, for a kind that files name again and again. */
export function telling(kind: Kind, given: Fields): readonly string[] {
  if (kind.unique?.every((name) => !isEmpty(given[name]))) return [];
  const { identity } = kind;
  // Two songs called "Track 01" with no artist have too little in common to overlook anything.
  return identity?.same.every((name) => !isEmpty(given[name])) ? identity.unless : describing(kind);
}
