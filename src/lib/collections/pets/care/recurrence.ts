// What one rule makes due, whatever has been recorded.
import { addDays, addMonths, daysBetween, wholeMonthsBetween, type Day } from '$lib/model/calendar';
import { dayAt, HOUR_MS, instantOf, wallTimeAt, type WallTime } from '$lib/model/zones';
import { readSteps } from './fields';
import { RULE, type Rule } from './records';

export interface DueTime {
  /** In the schedule's zone. Entries name a due time by it. */
  readonly wall: WallTime;
  readonly zone: string;
  readonly at: number;
  readonly dose?: string;
}

/** No entry can be dated later. */
const LAST_DAY = '2099-12-31';
const WEEKDAYS = Object.keys(RULE.weekdays.choices);
const A_MONDAY = '1970-01-05';

/** It goes by the calendar, and not by when the last one was given. */
export const isFixed = ({ repeat }: Rule): boolean => repeat !== 'after' && repeat !== 'needed';

/** The dose and the times on a day, after the steps that have been reached by then. */
export function stepOn(rule: Rule, day: Day): { dose?: string; times: string[] } {
  let { dose, times } = rule;
  let days = daysBetween(rule.start, day);
  for (const step of readSteps(rule.steps)) {
    if ((days -= Number(step.days)) < 0) break;
    [dose, times] = [step.dose, step.times || times];
  }
  return { dose, times: [...new Set(times?.split(', '))].sort() };
}

const intervalsAfter = ({ every = 1, unit }: Rule, day: Day, count: number): Day =>
  unit === 'months'
    ? addMonths(day, count * every)
    : addDays(day, count * every * (unit === 'weeks' ? 7 : 1));

/** How many whole intervals lie between the start and a later day. */
function intervalsUpTo({ start, every = 1, unit }: Rule, day: Day): number {
  if (unit === 'months') return Math.floor(wholeMonthsBetween(start, day) / every);
  return Math.floor(daysBetween(start, day) / every / (unit === 'weeks' ? 7 : 1));
}

/** Each is counted from the start, so that 31 January comes back as 31 March after February. */
function* dueDays(given: Rule, from: Day): Generator<Day> {
  const rule = given.repeat === 'interval' ? given : { ...given, every: 1, unit: 'days' };
  const { start, end = LAST_DAY, repeat, weekdays } = rule;
  for (let count = from > start ? intervalsUpTo(rule, from) : 0; ; count++) {
    const day = intervalsAfter(rule, start, count);
    if (day > end || day > LAST_DAY) return;
    const weekday = WEEKDAYS[daysBetween(A_MONDAY, day) % 7] ?? '';
    if (day >= from && (repeat !== 'weekdays' || weekdays?.includes(weekday))) yield day;
  }
}

/** A fixed rule's due times from one instant on and before another, in order. */
export function* dueTimesOf(rule: Rule, from: number, until: number): Generator<DueTime> {
  if (rule.paused || !isFixed(rule) || from >= until) return;
  const { zone } = rule;
  // A time that the clocks skip late in the evening falls on the next day.
  for (const day of dueDays(rule, dayAt(Math.max(0, from - 2 * HOUR_MS), zone))) {
    const { dose, times } = stepOn(rule, day);
    const dueTimes = times
      .map((time) => `${day}T${time}`)
      .map((wall) => ({ wall, zone, dose, at: instantOf(wall, zone) }));
    for (const due of dueTimes.sort((a, b) => a.at - b.at)) {
      if (due.at >= until) return;
      if (due.at >= from) yield due;
    }
  }
}

/** One interval after an instant. Hours are counted as they pass, and days on the calendar. */
export function intervalAfter(rule: Rule, instant: number): number {
  const { every = 1, unit, zone, times } = rule;
  if (unit === 'hours') return instant + every * HOUR_MS;
  const wall = wallTimeAt(instant, zone);
  const time = times?.slice(0, 5) ?? wall.slice(11);
  return instantOf(`${intervalsAfter(rule, wall.slice(0, 10), 1)}T${time}`, zone);
}

/** No two due times of a fixed rule are further apart. */
export function longestGapInDays({ repeat, every = 1, unit }: Rule): number {
  if (repeat !== 'interval') return repeat === 'weekdays' ? 7 : 1;
  return every * (unit === 'months' ? 31 : unit === 'weeks' ? 7 : 1);
}
