import { currentName } from '../definitions/keys';
import { ownField } from '../definitions/kinds';
import { savedView } from '../definitions/saved-views';
import { isPart, isSet, mergesByLine, type Field } from '../fields';
import { keyFields, type Kind } from '../kind';
import { limits } from '../limits';
import type { Create } from '../mutation';
import { membersOf, type Review, type StoredRecord, type Value } from '../record';
import { mayChange } from '../roles';
import { infoOf, refusePurged, type Context } from './context';
import { refuse } from './refusal';
import {
  kindNamed,
  requireRoom,
  requireSoundDefinition,
  withStricterAudience
} from './definitions';
import { keyHolder } from './keys';
import { forwarder } from './merge';
import { withTargetOf } from './own-values';
import { refuseOthers } from './permit';
import { tombstone } from './purge';
import { withSlug } from './slugs';
import { reliedOn } from './stamps';
import { requireConsistent } from './update';
import {
  checkedValue,
  appended,
  fieldNamed,
  requireValid,
  withMembers,
  withReview,
  written
} from './values';

export function create(context: Context, op: Create): void {
  const { records, author, at } = context;
  const { singular } = infoOf(context, op.kind).kind;
  const present = records.get(op.id);
  if (present?.state === 'purged')
    return refusePurged(context, `This ${singular} was deleted for good.`);
  if (present && present.kind !== currentName(records, op.kind)) {
    refuse('invalid', 'Its id belongs to another record.');
  }
  // Ids are random, so this is the same record arriving by a second route.
  if (present) return;

  const kind = kindNamed(context, op.kind);
  const checked = kind && checkedFields(context, kind, op);
  if (!kind || !checked) return records.put(tombstone(context, op.id));

  const { fields, reviews } = checked;
  const record: StoredRecord = {
    id: op.id,
    kind: kind.name,
    fields,
    author,
    created: at,
    updated: at,
    ...(reviews.length && { reviews })
  };
  requireSoundDefinition(context, record);
  requireConsistent(kind, record);
  const holder = keyHolder(context, record);
  if (!holder) {
    requireRoom(context, record);
    return records.put(withSlug(context, record, true));
  }
  records.put(forwarder(context, record, holder));
  const [depth, joined] = [holder.depth ?? 1, withTargetOf(context, holder, record)];
  if (!mayChange(context, kind, holder)) {
    return records.putUnguarded({ ...reused(context, kind, joined, record), depth });
  }
  const both = absorbed(context, kind, joined, record);
  const survivor = withStricterAudience(context, both, [holder, record]);
  requireConsistent(kind, survivor);
  records.put({ ...survivor, depth });
}

/** Nothing if what the record belongs to has been purged, and the create is moot. */
function checkedFields(
  context: Context,
  kind: Kind,
  op: Create
): { fields: Record<string, Value>; reviews: Review[] } | undefined {
  for (const [name, field] of Object.entries(kind.fields)) {
    if (op.fields[name] === undefined) requireValid(field, name, null);
  }
  const fields: Record<string, Value> = {};
  const reviews: Review[] = [];
  for (const [given, typed = null] of Object.entries(op.fields)) {
    const named = fieldNamed(context, kind, given);
    if (!named) continue;
    const [[name, field], value] = [named, checkedValue(context, named, typed)];
    if (value === null && isPart(field)) return undefined;
    // Two own fields that have been merged since may each bring a value.
    if (value !== null && name in fields) reviews.push({ field: name, value });
    else if (value !== null) fields[name] = value;
  }
  if (kind.name !== ownField.name && kind.name !== savedView.name) return { fields, reviews };
  const host = kindNamed(context, String(fields.kind));
  return host && { fields: { ...fields, kind: host.name }, reviews };
}

/** The values that a create brings to the record that has its key. */
function additions(
  context: Context,
  kind: Kind,
  { fields, reviews = [] }: StoredRecord
): [[string, Field], Value][] {
  const all = [...Object.entries(fields), ...reviews.map(({ field, value }) => [field, value])];
  return (all as [string, Value][])
    .filter(([name]) => !keyFields(kind).includes(name))
    .map(([name, value]) => [fieldNamed(context, kind, name) as [string, Field], value]);
}

/** Another member's record keeps its values. Those that differ wait for that member's review. */
function reused(
  context: Context,
  kind: Kind,
  holder: StoredRecord,
  created: StoredRecord
): StoredRecord {
  let record = reliedOn(context, holder, kind.unique);
  for (const [[name, field], value] of additions(context, kind, created)) {
    if (field.own && kind.anonymous) refuseOthers(kind, holder);
    if (field.internal) {
      // What the app keeps for itself, such as the types that a field has had.
      if (isSet(field))
        record = withMembers(context, record, [name, field], 'add', membersOf(value));
      continue;
    }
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
  created: StoredRecord
): StoredRecord {
  let record = reliedOn(context, holder, kind.unique);
  for (const [named, value] of additions(context, kind, created)) {
    const isText = mergesByLine(named[1]) && typeof value === 'string';
    if (Array.isArray(value)) record = withMembers(context, record, named, 'add', value);
    else if (isText) record = appended(context, record, named, value);
    else record = written(context, record, named, value, null);
  }
  return record;
}
