import type { Operation } from '$lib/model/mutation';
import { sameValue, type AccountId, type Fields, type RecordId } from '$lib/model/record';
import { editOperations, withoutEmpty } from '$lib/model/recreate';
import { clipped } from '$lib/model/reminders';
import { dayAt, timestampAt } from '$lib/model/zones';
import { earlierRule, RULE, schedule } from './records';
import type { DueTime } from './recurrence';
import type { Timetable } from './timetable';

/** "Insulin for Maddy". */
export const titleOf = ({ schedule }: Timetable, pet: string): string =>
  `${clipped(schedule.fields.name, 90)} for ${clipped(pet, 90)}`;

/** What "Done" records, but for its time. */
export const entryFields = (
  timetable: Timetable,
  pet: string,
  due: DueTime | undefined,
  by: AccountId | undefined
): Fields =>
  withoutEmpty({
    schedule: timetable.schedule.id,
    what: titleOf(timetable, pet),
    due: due?.wall,
    amount: due ? due.dose : timetable.dose,
    by
  });

/**
 * Changes a schedule from now on: the rule that it had is kept for the time before. On its first
 * day, and with nothing recorded, a change is a correction and applies to the whole day.
 * @param seen are the fields that the change started from.
 */
export function changeOperations(
  { schedule: { id, fields }, log, now }: Timetable,
  seen: Fields,
  wanted: Fields,
  newId: () => RecordId
): Operation[] {
  // The rule is checked after each operation, and needs a weekday at every step.
  const order = ['add', 'update', 'remove'];
  const edits = editOperations(schedule, id, seen, wanted).sort(
    (a, b) => order.indexOf(a.op) - order.indexOf(b.op)
  );
  const changed = Object.keys(RULE).filter((name) => !sameValue(seen[name], wanted[name]));
  const hasHistory = fields.start < dayAt(now, fields.zone) || !!log.latest(now);
  if (!changed.length || !(hasHistory || changed.includes('paused'))) return edits;
  const rule = Object.fromEntries(Object.entries(fields).filter(([name]) => name in RULE));
  const kept = { ...rule, schedule: id, until: timestampAt(now, fields.zone) };
  return [{ op: 'create', id: newId(), kind: earlierRule.name, fields: kept }, ...edits];
}
