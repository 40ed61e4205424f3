import { isPart, isSet, mergesByLine } from '../fields';
import { keyFields, type Kind } from '../kind';
import { limits } from '../limits';
import type { Create } from '../mutation';
import { membersOf, type StoredRecord, type Value } from '../record';
import { mayChange } from '../roles';
import { infoOf, type Context } from './context';
import { refuse } from './refusal';
import { keyHolder } from './keys';
import { forwarder } from './merge';
import { refuseOthers } from './permit';
import { tombstone } from './purge';
import { withSlug } from './slugs';
import { reliedOn } from './stamps';
import { requireConsistent } from './update';
import {
  checkedValue,
  appended,
  declaredField,
  requireValid,
  withMembers,
  withReview,
  written
} from './values';

export function create(context: Context, op: Create): void {
  const { records, author, at } = context;
  const { kind } = infoOf(context, op.kind);
  const present = records.get(op.id);
  if (present?.state === 'purged') {
    if (context.resent) return;
    refuse('purged', `This ${kind.singular} was deleted for good.`);
  }
  if (present && present.kind !== op.kind) refuse('invalid', 'Its id belongs to another record.');
  // Ids are random, so this is the same record arriving by a second route.
  if (present) return;

  const fields: Record<string, Value> = {};
  for (const [name, field] of Object.entries(kind.fields)) {
    if (op.fields[name] === undefined) requireValid(field, name, null);
  }
  for (const [name, given = null] of Object.entries(op.fields)) {
    const value = checkedValue(context, kind, name, given);
    if (value !== null) fields[name] = value;
    else if (isPart(declaredField(kind, name))) return records.put(tombstone(context, op.id));
  }

  const record: StoredRecord = {
    id: op.id,
    kind: op.kind,
    fields,
    author,
    created: at,
    updated: at
  };
  requireConsistent(kind, record);
  const holder = keyHolder(context, record);
  if (!holder) return records.put(withSlug(context, record, true));
  records.put(forwarder(context, record, holder));
  const depth = holder.depth ?? 1;
  if (!mayChange(context, kind, holder)) {
    return records.putUnguarded({ ...reused(context, kind, holder, fields), depth });
  }
  const survivor = absorbed(context, kind, holder, fields);
  requireConsistent(kind, survivor);
  records.put({ ...survivor, depth });
}

/** Another member's record keeps its values. Those that differ wait for that member's review. */
function reused(
  context: Context,
  kind: Kind,
  holder: StoredRecord,
  fields: Record<string, Value>
): StoredRecord {
  let record = reliedOn(context, holder, kind.unique);
  for (const [name, value] of Object.entries(fields)) {
    const field = declaredField(kind, name);
    if (keyFields(kind).includes(name) || field.internal) continue;
    const held = membersOf(holder.fields[name]);
    // A review cannot hold members of a set, and must not push an older one out.
    const cannotWait = isSet(field)
      ? membersOf(value).some((member) => !held.includes(member))
      : record.reviews?.length === limits.reviewsPerRecord;
    if (cannotWait) refuseOthers(kind, holder);
    if (!isSet(field)) record = withReview(record, name, value);
  }
  return record;
}

/**
 * The fields of a create that hit a taken key. Sets and texts of several lines gain what is new, and
 * the rest is applied as an update by someone who saw nothing.
 */
function absorbed(
  context: Context,
  kind: Kind,
  holder: StoredRecord,
  fields: Record<string, Value>
): StoredRecord {
  let record = reliedOn(context, holder, kind.unique);
  for (const [name, value] of Object.entries(fields)) {
    if (keyFields(kind).includes(name)) continue;
    const field = declaredField(kind, name);
    if (isSet(field)) record = withMembers(context, record, [name, field], 'add', membersOf(value));
    else if (mergesByLine(field)) record = appended(context, record, [name, field], String(value));
    else record = written(context, record, [name, field], value, null);
  }
  return record;
}
