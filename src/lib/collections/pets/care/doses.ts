// Due times and entries, put together.
import { addDays } from '$lib/model/calendar';
import { compareText } from '$lib/model/order';
import { DAY_MS, dayAt, instantOf, MINUTE_MS, startOfDay } from '$lib/model/zones';
import { isGiven, timeOf } from './log';
import type { CareEntry } from './records';
import { isFixed, longestGapInDays, type DueTime } from './recurrence';
import type { Timetable } from './timetable';

/** How long after its due time a dose counts as late. */
export const LATE_MS = 30 * MINUTE_MS;

/** One due time with all that was recorded for it, or one entry that had no due time. */
export interface Dose {
  readonly id: string;
  readonly timetable: Timetable;
  readonly due?: DueTime;
  readonly at: number;
  readonly entries: readonly CareEntry[];
}

export type Status = 'upcoming' | 'due' | 'late' | 'done' | 'skipped';

export function statusOf({ entries, at, timetable: { now } }: Dose): Status {
  if (entries.length) return entries.some(isGiven) ? 'done' : 'skipped';
  return now < at ? 'upcoming' : now < at + LATE_MS ? 'due' : 'late';
}

export const byTime = (a: Dose, b: Dose): number => a.at - b.at || compareText(a.id, b.id);

const doseAt = (timetable: Timetable, due: DueTime): Dose => ({
  id: `${timetable.schedule.id} ${due.wall}`,
  timetable,
  due,
  at: due.at,
  entries: timetable.log.forDueTime(due.wall)
});

/** The dose that an entry is about, whether or not the schedule still has that due time. */
export function doseOf(timetable: Timetable, entry: CareEntry): Dose {
  const [{ due: wall, amount }, { zone }] = [entry.fields, timetable.rule];
  if (!wall) return { id: entry.id, timetable, at: timeOf(entry), entries: [entry] };
  return doseAt(timetable, { wall, zone, at: instantOf(wall, zone), dose: amount });
}

/** What was due or recorded from one instant up to another, in order. */
function dosesBetween(
  timetable: Timetable,
  from: number,
  to: number,
  entries: readonly CareEntry[]
): Dose[] {
  const doses = [...timetable.dueTimes(from, to)].map((due) => doseAt(timetable, due));
  const listed = new Set(doses.flatMap((dose) => dose.entries));
  const isWithin = (instant: number): boolean => instant >= from && instant < to;
  for (const entry of entries) {
    const dose = listed.has(entry) ? undefined : doseOf(timetable, entry);
    if (!dose || !(isWithin(dose.at) || isWithin(timeOf(entry)))) continue;
    doses.push(dose);
    for (const one of dose.entries) listed.add(one);
  }
  return doses.sort(byTime);
}

/** A due time that nobody has recorded stays late until the next one comes, or one is given. */
function stillLate(timetable: Timetable): Dose | undefined {
  const { rule, now, log } = timetable;
  if (rule.paused || rule.repeat === 'needed') return undefined;
  const from = now - longestGapInDays(rule) * DAY_MS;
  const due = isFixed(rule) ? [...timetable.dueTimes(from, now + 1)].at(-1) : timetable.afterLast();
  const dose = due && doseAt(timetable, due);
  if (!dose || dose.entries.length || dose.at > now) return undefined;
  return [...log.since(dose.at, now)].some(isGiven) ? undefined : dose;
}

/** The doses of the day that it is in the reader's zone, after one that is still late from before. */
export function dosesToday(timetable: Timetable, zone: string): Dose[] {
  const today = dayAt(timetable.now, zone);
  const [from, to] = [startOfDay(today, zone), startOfDay(addDays(today, 1), zone)];
  const doses = dosesBetween(timetable, from, to, timetable.log.around(from, to));
  const late = stillLate(timetable);
  return late && late.at < from ? [late, ...doses] : doses;
}

export interface History {
  /** The latest first. */
  readonly doses: readonly Dose[];
  readonly given: number;
  readonly skipped: number;
  readonly missed: number;
}

/** All that has been recorded, and every due time that has been missed for good. */
export function historyOf(timetable: Timetable): History {
  const entries = timetable.log.all();
  const last = entries.at(-1);
  const open = stillLate(timetable)?.id;
  const to = Math.max(timetable.now, last ? timeOf(last) : 0) + 1;
  const doses = dosesBetween(timetable, 0, to, entries)
    .filter((dose) => dose.entries.length || (statusOf(dose) === 'late' && dose.id !== open))
    .reverse();
  const counted = (status: Status): number =>
    doses.filter((one) => statusOf(one) === status).length;
  return {
    doses,
    given: entries.filter(isGiven).length,
    skipped: counted('skipped'),
    missed: counted('late')
  };
}
