import { addDays, dayInWords, formatDay } from '$lib/model/calendar';
import { counted } from '$lib/model/text';
import { dayAt, wallTimeAt } from '$lib/model/zones';
import { readSteps } from './fields';
import { RULE, type Rule, type Schedule } from './records';
import type { Supply } from './supply';

/** "08:00", as times are typed. */
export const clockAt = (instant: number, zone: string): string =>
  wallTimeAt(instant, zone).slice(11);

/** "today", "yesterday", "Mon 3 Mar", and in another year "3 Mar 2024". */
export function dayFrom(now: number, instant: number, zone: string): string {
  const [today, day] = [dayAt(now, zone), dayAt(instant, zone)];
  const near = ['yesterday', 'today', 'tomorrow'].find((_, at) => addDays(today, at - 1) === day);
  if (near || day.slice(0, 4) !== today.slice(0, 4)) return near ?? formatDay(day);
  return dayInWords(day, { weekday: 'short', day: 'numeric', month: 'short' });
}

/** "at 08:00" today, and otherwise "yesterday at 20:00". */
export function whenInWords(now: number, instant: number, zone: string): string {
  const day = dayFrom(now, instant, zone);
  return `${day === 'today' ? '' : `${day} `}at ${clockAt(instant, zone)}`;
}

/** "New York". */
export const placeOf = (zone: string): string => zone.replace(/.*\//, '').replaceAll('_', ' ');

function repeatInWords({ repeat, every = 1, unit = 'days', weekdays }: Rule): string {
  const one = unit.slice(0, -1);
  const interval = counted(every, one);
  if (repeat === 'interval') return `Every ${every === 1 ? one : interval}`;
  if (repeat === 'after') return `${interval} after the last one`;
  if (repeat !== 'weekdays') return 'Every day';
  const days = Object.entries(RULE.weekdays.choices).filter(([day]) => weekdays?.includes(day));
  return `Every ${days.map(([, name]) => (days.length > 2 ? name.slice(0, 3) : name)).join(', ')}`;
}

/** "Every day at 08:00, 20:00", with the schedule's zone if its clocks differ from the reader's. */
export function ruleInWords(rule: Rule, now: number, zone: string): string {
  const { repeat, every, unit = 'days', times } = rule;
  if (repeat === 'needed')
    return `As needed${every ? `, at least ${counted(every, unit.slice(0, -1))} apart` : ''}`;
  if (!times || (repeat === 'after' && unit === 'hours')) return repeatInWords(rule);
  const isElsewhere = wallTimeAt(now, rule.zone) !== wallTimeAt(now, zone);
  return `${repeatInWords(rule)} at ${times}${isElsewhere ? ` ${placeOf(rule.zone)} time` : ''}`;
}

/** "From 3 Mar 2024 to 12 Mar 2024, 20 doses". */
export const courseInWords = ({ start, end, count }: Rule): string =>
  `From ${formatDay(start)}${end ? ` to ${formatDay(end)}` : ''}${count ? `, ${counted(count, 'dose')}` : ''}`;

/** "From 8 Mar 2024: half a tablet", for each step. */
export function stepsInWords({ start, steps }: Rule): string[] {
  let day = start;
  return readSteps(steps).map(({ days, dose, times }) => {
    day = addDays(day, Number(days));
    return `From ${formatDay(day)}: ${dose}${times && ` at ${times}`}`;
  });
}

/** "4 doses left, runs out tomorrow". */
export function supplyInWords(
  { fields }: Schedule,
  { left, runsOut }: Supply,
  now: number,
  zone: string
): string {
  if (!left) return 'None left';
  const amount = fields.byAmount ? left.toLocaleString() : counted(left, 'dose');
  return `${amount} left${runsOut ? `, runs out ${dayFrom(now, runsOut, zone)}` : ''}`;
}
