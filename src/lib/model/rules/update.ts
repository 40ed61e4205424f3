import { isPart, isSet } from '../fields';
import { nameOf, type Kind } from '../kind';
import type { Dismiss, SetChange, Update } from '../mutation';
import { membersOf, type StoredRecord } from '../record';
import { existing, infoOf, target, type Context } from './context';
import { refuse } from './refusal';
import { keyHolder } from './keys';
import { withSlug } from './slugs';
import { isOutdated, stamped } from './stamps';
import {
  checkedValue,
  asOfNow,
  declaredField,
  requireValid,
  withMembers,
  withoutReview,
  withValue,
  written
} from './values';

export function requireConsistent(kind: Kind, record: StoredRecord): void {
  const problem = kind.check?.(record.fields);
  if (problem) refuse('invalid', problem.message, { field: problem.field });
}

/** Stores an edited record, once the rules that span its fields hold. */
function store(context: Context, before: StoredRecord, after: StoredRecord): void {
  const { kind } = infoOf(context, after.kind);
  requireConsistent(kind, after);
  const holder = after.state ? undefined : keyHolder(context, after);
  if (holder) {
    const labels = kind.unique?.map((name) => declaredField(kind, name).label.toLowerCase());
    refuse('taken', `Another ${kind.singular} already has this ${labels?.join(' and ')}.`, {
      field: kind.unique?.[0],
      other: holder.id
    });
  }
  context.records.put(nameOf(before) === nameOf(after) ? after : withSlug(context, after, true));
}

export function update(context: Context, op: Update): void {
  const before = target(context, op.id);
  if (!before) return;
  const { kind } = infoOf(context, before.kind);
  let record = before;
  for (const [name, change] of Object.entries(op.changes)) {
    const field = declaredField(kind, name);
    if (isSet(field)) {
      refuse('invalid', `${field.label} changes by adding and removing.`, { field: name });
    }
    const value = checkedValue(context, kind, name, change.value);
    if (value === null && isPart(field)) continue;
    record = written(context, record, [name, field], value, change.seen);
  }
  store(context, before, record);
}

export function changeSet(context: Context, { op, id, field: name, values }: SetChange): void {
  const record = target(context, id);
  if (!record) return;
  const { kind } = infoOf(context, record.kind);
  const field = declaredField(kind, name);
  if (!isSet(field) && (op === 'add' || field.type !== 'reference')) {
    refuse('invalid', `${field.label} is not a list.`, { field: name });
  }
  if (op === 'remove' && isSet(field)) requireValid(field, name, [...values]);
  const members =
    op === 'add'
      ? membersOf(checkedValue(context, kind, name, [...values]))
      : values.flatMap((value) => membersOf(asOfNow(context, field, value)));

  if (isSet(field)) {
    store(context, record, withMembers(context, record, [name, field], op, members));
  } else if (
    members.some((member) => member === record.fields[name]) &&
    !isOutdated(context, record, name)
  ) {
    requireValid(field, name, null);
    store(context, record, withValue(stamped(context, record, name), name, null));
  }
}

export function dismiss(context: Context, { id, field, value }: Dismiss): void {
  const record = existing(context, id);
  if (record.reviews) context.records.put(withoutReview(record, field, value));
}
