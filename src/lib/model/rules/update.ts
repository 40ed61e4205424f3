import { currentName, isPurgedField } from '../definitions/keys';
import { isPart, isSet, textSet, type Field } from '../fields';
import { setProblem } from '../fields/set';
import { textProblem } from '../fields/text';
import { nameOf, type Kind } from '../kind';
import type { Dismiss, SetChange, Update } from '../mutation';
import { membersOf, type StoredRecord } from '../record';
import { existing, infoOf, target, type Context } from './context';
import { refuse } from './refusal';
import { requireSoundDefinition } from './definitions';
import { keyHolder } from './keys';
import { withSlug } from './slugs';
import { isOutdated, stamped } from './stamps';
import {
  checkedValue,
  asOfNow,
  declaredField,
  fieldNamed,
  holds,
  requireValid,
  withMembers,
  withoutReview,
  withReview,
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
  requireSoundDefinition(context, after);
  const moved = kind.fixed?.find((name) => before.fields[name] !== after.fields[name]);
  if (moved) refuse('invalid', `A ${kind.singular} stays where it was made.`, { field: moved });
  const holder = after.state ? undefined : keyHolder(context, after);
  if (holder) {
    const labels = kind.unique
      ?.filter((name) => !kind.fixed?.includes(name))
      .map((name) => declaredField(kind, name).label.toLowerCase());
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
  for (const [given, change] of Object.entries(op.changes)) {
    // Emptying a field that has been purged loses nothing.
    const isMoot = change.value === null && isPurgedField(context.records, given);
    const named = !isMoot && fieldNamed(context, kind, given);
    if (!named) continue;
    const [name, field] = named;
    if (isSet(field)) {
      refuse('invalid', `${field.label} changes by adding and removing.`, { field: name });
    }
    const value = checkedValue(context, named, change.value);
    if (value === null && isPart(field)) continue;
    record =
      change.onlyIfSeen && !holds(context, record, named, change.seen)
        ? withReview(record, name, value)
        : written(context, record, named, value, change.seen);
  }
  store(context, before, record);
}

const removable: Field = {
  ...textSet('What is taken off'),
  problem: (value) => setProblem(value, (member) => textProblem(member, 'paragraphs'))
};

export function changeSet(context: Context, { op, id, field: given, values }: SetChange): void {
  const record = target(context, id);
  if (!record) return;
  const { kind } = infoOf(context, record.kind);
  const named = fieldNamed(context, kind, given);
  if (!named) return;
  const [name, field] = named;
  const holdsMembers = isSet(field) || !!field.own;
  if (!holdsMembers && (op === 'add' || field.type !== 'reference')) {
    refuse('invalid', `${field.label} is not a list.`, { field: name });
  }
  if (op === 'remove' && isSet(field)) requireValid(field, name, [...values]);
  // Each is stamped, so there is a limit to what can be removed too.
  if (op === 'remove' && field.own) requireValid(removable, name, [...values]);
  const members =
    op === 'add'
      ? membersOf(checkedValue(context, named, [...values]))
      : values.flatMap((value) => membersOf(asOfNow(context, field, value)));

  if (holdsMembers) {
    store(context, record, withMembers(context, record, named, op, members));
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
  if (record.reviews)
    context.records.put(withoutReview(record, currentName(context.records, field), value));
}
