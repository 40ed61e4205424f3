import { isOwnKey, REVEALED } from '../definitions/keys';
import {
  isLink,
  isPart,
  mergesByLine,
  pointsTo,
  textSet,
  valueProblem,
  type Field
} from '../fields';
import { fieldOf, type Kind } from '../kind';
import { limits } from '../limits';
import { isEmpty, membersOf, sameValue, type StoredRecord, type Value } from '../record';
import { resolve } from '../source';
import { mergeTexts } from '../text-merge';
import { existing, refuseUnlessResent, type Context } from './context';
import { refuse } from './refusal';
import { checkedOwnValue, isAnyAnId, ownFieldNamed, withCurrentIds } from './own-values';
import { isOutdated, stamped, stillOpen } from './stamps';

export function declaredField(kind: Kind, name: string): Field {
  return (
    fieldOf(kind, name) ??
    refuse('invalid', `This version does not know that ${kind.singular} field.`)
  );
}

const revealed = textSet('Fields that others see', { internal: true });

/** A field with its present name. Nothing if it has been purged, and the operation is moot. */
export function fieldNamed(
  context: Context,
  kind: Kind,
  name: string
): [string, Field] | undefined {
  if (isOwnKey(name)) return ownFieldNamed(context, kind, name);
  return [name, name === REVEALED && kind.anonymous ? revealed : declaredField(kind, name)];
}

export function requireValid(field: Field, name: string, value: Value | null | undefined): void {
  const problem = valueProblem(field, value);
  if (problem) refuse('invalid', problem, { field: name });
}

/**
 * A value from a mutation, checked and ready to store. References come back pointing at the
 * survivors of merges, and without purged records.
 */
export function checkedValue(
  context: Context,
  [name, field]: [string, Field],
  value: Value | null
): Value | null {
  requireValid(field, name, value);
  if (isEmpty(value)) return null;
  if (field.own) return checkedOwnValue(context, [name, field], value);
  if (!isLink(field)) return Array.isArray(value) ? [...new Set(value)] : value;

  const ids = new Set<string>();
  for (const id of membersOf(value)) {
    const record = existing(context, id, name);
    if (record.state === 'purged') {
      if (isPart(field)) refuseUnlessResent(context, record, name);
    } else if (pointsTo(field, context.schema.findOrBare(record.kind)?.kind)) ids.add(record.id);
    else refuse('invalid', `${field.label} refers to the wrong kind of record.`, { field: name });
  }
  return (field.type === 'referenceSet' && ids.size ? [...ids] : [...ids][0]) ?? null;
}

/** What a value that someone saw earlier stands for now. It need not be valid. */
export function asOfNow(context: Context, field: Field, value: Value | null): Value | null {
  if (field.own) return withCurrentIds(context, field, value);
  if (!isLink(field) || typeof value !== 'string') return value;
  const record = resolve(context.records, value);
  return record?.state === 'purged' ? null : (record?.id ?? value);
}

export function withValue(record: StoredRecord, name: string, value: Value | null): StoredRecord {
  const others = Object.entries(record.fields).filter(([other]) => other !== name);
  const fields = isEmpty(value) ? Object.fromEntries(others) : { ...record.fields, [name]: value };
  return { ...record, fields };
}

export function withoutReview(
  record: StoredRecord,
  field: string,
  value: Value | null
): StoredRecord {
  if (!record.reviews) return record;
  const reviews = record.reviews.filter(
    (review) => review.field !== field || !sameValue(review.value, value)
  );
  return { ...record, reviews: reviews.length ? reviews : undefined };
}

/** Keeps a losing value, unless the field holds it anyway. */
export function withReview(record: StoredRecord, field: string, value: Value | null): StoredRecord {
  if (sameValue(record.fields[field], value)) return record;
  const reviews = [...(withoutReview(record, field, value).reviews ?? []), { field, value }];
  return { ...record, reviews: reviews.slice(-limits.reviewsPerRecord) };
}

/** So many comparisons of two lines cost about as much as a step. */
const COMPARISONS_PER_STEP = 200;

/** Both edits of a text in one, if the field allows it and both started from a text. */
function merged(
  context: Context,
  field: Field,
  [base, earlier, later]: (Value | null)[]
): { text: string; isClean: boolean } | undefined {
  if (!mergesByLine(field) || isAnyAnId(context, field, [earlier, later])) return undefined;
  if (typeof base !== 'string' || typeof earlier !== 'string' || typeof later !== 'string')
    return undefined;
  const result = mergeTexts({ base, earlier, later }, (work) =>
    context.records.spend(work / COMPARISONS_PER_STEP)
  );
  return field.problem(result.text) ? undefined : result;
}

/** Whether the field still has the value that someone saw. */
export const holds = (
  context: Context,
  { fields }: StoredRecord,
  [name, field]: [string, Field],
  seen: Value | null
): boolean =>
  sameValue(withCurrentIds(context, field, fields[name] ?? null), asOfNow(context, field, seen));

/** The later write wins, and a value that the winner's author never saw is kept for review. */
export function written(
  context: Context,
  record: StoredRecord,
  [name, field]: [string, Field],
  value: Value | null,
  seen: Value | null
): StoredRecord {
  if (isOutdated(context, record, name)) {
    return field.internal ? record : withReview(record, name, value);
  }
  const current = withCurrentIds(context, field, record.fields[name] ?? null);
  const overwrites = !field.internal && !holds(context, record, [name, field], seen);
  const both = overwrites ? merged(context, field, [seen, current, value]) : undefined;
  const result = both?.text ?? value;
  const next = withoutReview(withValue(stamped(context, record, name), name, result), name, result);
  return overwrites && !both?.isClean ? withReview(next, name, current) : next;
}

/** Puts a text below the one that the field has. If there is no room, it is kept for review. */
export function appended(
  context: Context,
  record: StoredRecord,
  [name, field]: [string, Field],
  text: string
): StoredRecord {
  const held = record.fields[name];
  const areTexts = typeof held === 'string' && !isAnyAnId(context, field, [held, text]);
  if (!isEmpty(held) && !areTexts) return withReview(record, name, text);
  if (`\n${held ?? ''}\n`.includes(`\n${text}\n`)) return record;
  const both = held ? `${held}\n\n${text}` : text;
  if (field.problem(both) || isOutdated(context, record, name))
    return withReview(record, name, text);
  return written(context, record, [name, field], both, held ?? null);
}

export function withMembers(
  context: Context,
  record: StoredRecord,
  [name, field]: [string, Field],
  op: 'add' | 'remove',
  members: readonly string[]
): StoredRecord {
  // An own field is also written whole, which stamps no member.
  if (op === 'remove' && field.own && isOutdated(context, record, name)) return record;
  const changed = stillOpen(context, record, name, members);
  const stored = withCurrentIds(context, field, record.fields[name] ?? null);
  const held = new Set(membersOf(stored));
  // An own field may hold a single value, from when it had another type.
  const isSingle = !isEmpty(stored) && !Array.isArray(stored);
  if (isSingle && op === 'remove' && !changed.some((one) => held.has(one))) return record;
  for (const member of changed) {
    if (op === 'add') held.add(member);
    else held.delete(member);
  }
  const next = [...held];
  if (op === 'add' || !field.own) requireValid(field, name, next);
  const result = withValue(stamped(context, record, name, changed), name, next);
  return isSingle && typeof stored !== 'string' ? withReview(result, name, stored) : result;
}
