import { isOwnKey, listKind } from '../definitions/keys';
import { fieldsOn, ownList } from '../definitions/kinds';
import { isSet } from '../fields';
import { limits } from '../limits';
import type { Merge } from '../mutation';
import { isEmpty, membersOf, type StoredRecord } from '../record';
import { infoOf, target, type Context } from './context';
import { refuse } from './refusal';
import { withStricterAudience } from './definitions';
import { moveDependents, withOwnValue } from './dependents';
import { keyHolder } from './keys';
import { withTargetOf } from './own-values';
import { withOldSlugs, withSlug } from './slugs';
import { reliedOn, stamped } from './stamps';
import { withMembers, withReview, withValue } from './values';

/** What stays of a merged record, so that mutations which still use its id land. */
export function forwarder({ at }: Context, loser: StoredRecord, into: StoredRecord): StoredRecord {
  const { id, kind, created } = loser;
  return { id, kind, fields: {}, created, updated: at, state: 'merged', into: into.id };
}

export function merge(context: Context, op: Merge): void {
  const [loser, survivor] = [target(context, op.id), target(context, op.into)];
  if (!loser || !survivor || loser.id === survivor.id) return;
  if (loser.kind !== survivor.kind) refuse('invalid', 'Only records of one kind can be merged.');
  const { fixed = [], plural } = infoOf(context, loser.kind).kind;
  if (fixed.some((name) => loser.fields[name] !== survivor.fields[name])) {
    refuse('invalid', `Only ${plural} that belong together can be merged.`);
  }
  if (survivor.state) refuse('state', 'The record to merge into is in the trash.');
  mergeRecords(context, loser, survivor);
}

export function mergeRecords(context: Context, loser: StoredRecord, survivor: StoredRecord): void {
  const { records } = context;
  const depth = Math.max(survivor.depth ?? 0, (loser.depth ?? 0) + 1);
  if (depth > limits.mergeDepth) {
    refuse('limit', 'This record has been merged too often. Merge the other one into it instead.');
  }
  records.put(forwarder(context, loser, survivor));
  records.put(withSlug(context, { ...combined(context, loser, survivor), depth }, false));
  moveDependents(context, loser, survivor);
  const ownFields = loser.kind === ownList.name ? records.find(fieldsOn, listKind(loser.id)) : [];
  for (const field of ownFields) repoint(context, withValue(field, 'kind', listKind(survivor.id)));

  // Rewriting what points to the loser spares every reader from following merges.
  for (const { index, name } of infoOf(context, loser.kind).incoming) {
    for (const { id } of records.find(index, loser.id)) {
      const referrer = records.get(id);
      if (!referrer || referrer.state === 'merged') continue;
      const held = referrer.fields[name];
      const moved = Array.isArray(held)
        ? [...new Set(held.map((member) => (member === loser.id ? survivor.id : member)))]
        : survivor.id;
      repoint(context, withValue(referrer, name, moved));
    }
  }
}

/** Stores a record that points to the survivor now, and so may have the key of another. */
function repoint(context: Context, record: StoredRecord): void {
  const holder = record.state ? undefined : keyHolder(context, record);
  if (holder) mergeRecords(context, record, holder);
  else context.records.put(record);
}

/** The survivor keeps its name and values. The loser fills its gaps, and the rest is reviewed. */
function combined(context: Context, loser: StoredRecord, survivor: StoredRecord): StoredRecord {
  const { kind } = infoOf(context, loser.kind);
  let record = withTargetOf(context, reliedOn(context, survivor), loser);
  for (const [name, field] of Object.entries(kind.fields)) {
    const value = loser.fields[name];
    if (isEmpty(value) || name === 'name' || kind.unique?.includes(name)) continue;
    if (isSet(field)) {
      record = withMembers(context, record, [name, field], 'add', membersOf(value));
      continue;
    }
    const filled = withValue(stamped(context, record, name), name, value);
    if (isEmpty(record.fields[name]) && !kind.check?.(filled.fields)) record = filled;
    else if (!field.internal) record = withReview(record, name, value);
  }
  for (const name of Object.keys(loser.fields).filter(isOwnKey))
    record = withOwnValue(context, record, name, [loser, name]);
  for (const { field, value } of loser.reviews ?? []) record = withReview(record, field, value);
  const slugs = [...(record.oldSlugs ?? []), ...(loser.oldSlugs ?? []), ...membersOf(loser.slug)];
  return withOldSlugs(withStricterAudience(context, record, [loser, survivor]), slugs);
}
