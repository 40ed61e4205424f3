// Texts of a set form. Each is written whole, so two edits of the times never add up to more doses.
import { isDay } from '$lib/model/calendar';
import { text } from '$lib/model/fields';
import type { TextField } from '$lib/model/fields/text';
import { isZone } from '$lib/model/zones';

const TIME = String.raw`([01]\d|2[0-3]):[0-5]\d`;
const TIMES = new RegExp(`^${TIME}(, ${TIME}){0,23}$`);
const TIMESTAMP = new RegExp(String.raw`^20\d\d-\d\d-\d\dT${TIME}:[0-5]\d(Z|[+-]${TIME})$`);
const TIMES_ARE = 'times of day with commas between them, like 08:00, 20:00';
const MOST_STEPS = 20;

function withForm<F extends TextField>(
  field: F,
  problem: (value: string) => string | false,
  parse = field.parse
): F {
  return {
    ...field,
    parse,
    problem: (value) => field.problem(value) ?? (problem(value as string) || undefined)
  };
}

function readTime(typed: string): string {
  const [, hours, minutes = '00', half] = /^(\d\d?)[:.h]?(\d\d)?(?:([ap])m?)?$/.exec(typed) ?? [];
  if (!hours || (half && Number(hours) > 12)) return typed;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

/** "8pm and 8" as "08:00, 20:00". */
export function readTimes(typed: string): string {
  const plain = typed.toLowerCase().replace(/ ?([ap])\.?m\b\.?/g, '$1m');
  const times = plain.split(/and|[\s,;&]+/).filter(Boolean);
  return [...new Set(times.map(readTime))].sort().join(', ') || typed;
}

export const timesOfDay = (label: string): TextField =>
  withForm(
    text(label, { suggestions: ['08:00', '08:00, 20:00', '07:00, 15:00, 23:00'] }),
    (value) => !TIMES.test(value) && `must be ${TIMES_ARE}`,
    readTimes
  );

export const timeZone = (label: string): TextField & { required: true } =>
  withForm(
    text(label, { required: true, suggestions: ['UTC', 'Europe/London', 'America/New_York'] }),
    (value) => !isZone(value) && 'must be a place like Europe/London'
  );

export function timestamp<const O extends { required?: boolean; internal?: boolean }>(
  label: string,
  options: O
): TextField & O {
  const suggestions = ['2030-01-01T08:00:00Z', '2030-01-01T20:00:00+01:00'];
  return withForm(
    text(label, { ...options, suggestions }),
    (value) =>
      !(TIMESTAMP.test(value) && isDay(value.slice(0, 10))) &&
      'must be a date and time from 2000 to 2099'
  );
}

/** A change of dose, some days after the start or the step before. As typed, so all are text. */
export interface Step {
  days: string;
  dose: string;
  /** Empty if they stay the same. */
  times: string;
}

/** One to a line: "After 5 days: half a tablet", or "After 5 days at 08:00: half a tablet". */
export const writeSteps = (steps: readonly Step[]): string =>
  steps
    .map(({ days, dose, times }) => `After ${days} days${times && ` at ${times}`}: ${dose}`)
    .join('\n');

export const readSteps = (lines = ''): Step[] =>
  (lines ? lines.split('\n') : []).map((line) => {
    const [, days = '', times = '', dose = ''] =
      /^After (.{0,9}?) days(?: at (.*?))?:(?: (.*))?$/.exec(line) ?? [];
    return { days, dose, times };
  });

function stepsProblem(lines: string): string | false {
  const steps = readSteps(lines);
  if (steps.length > MOST_STEPS) return `must be at most ${MOST_STEPS}`;
  if (steps.some(({ days, dose }) => !/^[1-9]\d{0,2}$/.test(days) || !dose.trim()))
    return 'must each have a number of days and a dose';
  if (steps.some(({ dose }) => dose.length > 100)) return 'must have doses of up to 100 characters';
  return steps.some(({ times }) => times && !TIMES.test(times)) && `must have ${TIMES_ARE}`;
}

export const doseSteps = (label: string): TextField =>
  withForm(
    text(label, { style: 'paragraphs', suggestions: ['After 5 days: half a tablet'] }),
    stepsProblem
  );
