import { choice, choiceSet, date, dateTime, flag, number, partOf, text } from '$lib/model/fields';
import { kind, type RecordOf } from '$lib/model/kind';
import type { Fields } from '$lib/model/record';
import type { Index } from '$lib/model/source';
import { doseSteps, timeZone, timesOfDay, timestamp } from './fields';

/** All that decides what is due when. A change to any of it leaves an earlier rule behind. */
export const RULE = {
  dose: text('Dose', { longest: 100 }),
  times: timesOfDay('Times'),
  repeat: choice(
    'Repeat',
    {
      daily: 'Every day',
      weekdays: 'On chosen weekdays',
      interval: 'Every few days, weeks or months',
      after: 'Some time after the last one',
      needed: 'As needed'
    },
    { required: true }
  ),
  weekdays: choiceSet('Weekdays', {
    mon: 'Monday',
    tue: 'Tuesday',
    wed: 'Wednesday',
    thu: 'Thursday',
    fri: 'Friday',
    sat: 'Saturday',
    sun: 'Sunday'
  }),
  every: number('Interval', { min: 1, max: 365, whole: true }),
  unit: choice('Unit', { days: 'days', weeks: 'weeks', months: 'months', hours: 'hours' }),
  start: date('Start', { required: true, startsToday: true }),
  end: date('Last day'),
  count: number('Number of doses', { min: 1, max: 1_000, whole: true }),
  steps: doseSteps('Steps'),
  zone: timeZone('Time zone'),
  paused: flag('Paused')
};

function ruleProblem(fields: Fields): { field: string; message: string } | undefined {
  const { repeat, times, weekdays, every, unit, start = '', end } = fields;
  const hasInterval = repeat === 'interval' || repeat === 'after';
  const problems = [
    ['times', !times && repeat !== 'after' && repeat !== 'needed', 'Times is required.'],
    ['weekdays', repeat === 'weekdays' && !weekdays, 'Choose at least one weekday.'],
    ['every', hasInterval && !every, 'Interval is required.'],
    ['unit', repeat === 'interval' && unit === 'hours', 'For hours, list the times of day.'],
    ['start', !/^20/.test(String(start)), 'Start must be from 2000 to 2099.'],
    ['end', end && end < start, 'Last day must not be before the start.']
  ] as const;
  const problem = problems.find(([, isThere]) => isThere);
  return problem && { field: problem[0], message: problem[2] };
}

/** Medicine, a meal, a walk or anything else that comes round. Its due times are never stored. */
export const schedule = kind({
  name: 'schedule',
  singular: 'schedule',
  plural: 'schedules',
  fields: {
    pet: partOf('Pet', 'pet'),
    name: text('Name', { required: true }),
    ...RULE,
    type: choice('Type', { medicine: 'Medicine', meal: 'Meal', walk: 'Walk' }, { none: 'Other' }),
    supply: number('Supply', { min: 0, max: 100_000 }),
    /** The supply is in tablets or millilitres, and each dose takes its own amount from it. */
    byAmount: flag('Count in the unit of the dose'),
    counted: timestamp('Counted', { internal: true }),
    measure: text('Reading to note', { longest: 100, hint: 'Such as Blood glucose (mmol/L).' }),
    instructions: text('Instructions', { style: 'paragraphs', merges: true })
  },
  check: ruleProblem,
  summary: ['pet', 'dose', 'times']
});

/** How a schedule ran until it was changed, paused or resumed. */
export const earlierRule = kind({
  name: 'earlierRule',
  singular: 'earlier schedule',
  plural: 'earlier schedules',
  fields: {
    schedule: partOf('Schedule', 'schedule'),
    ...RULE,
    until: timestamp('Until', { required: true })
  },
  check: ruleProblem
});

/** Under "SCHEDULE DAY" and "SCHEDULE MONTH", so that reading a day costs the same in any year. */
export const entriesByDate: Index = {
  name: 'careEntry#date',
  kind: 'careEntry',
  values({ state, fields: { schedule, time, due = time } }) {
    const [given, meant] = [String(time), String(due)];
    const dates = state ? [] : [given.slice(0, 7), given.slice(0, 10), meant.slice(0, 10)];
    return [...new Set(dates)].map((one) => `${schedule} ${one}`);
  }
};

/** How many records of one dose someone has seen, and said are right. One more warns again. */
export const acknowledged = number('Acknowledged', {
  min: 2,
  max: 100_000,
  whole: true,
  internal: true
});

/** One "Done" or "Skip". It has no unique key, since two for one due time must both stay. */
export const careEntry = kind({
  name: 'careEntry',
  singular: 'care entry',
  plural: 'care entries',
  isCare: () => true,
  fields: {
    schedule: partOf('Schedule', 'schedule'),
    /** "Insulin for Maddy". It is all that a carer's device still knows once they have left. */
    what: text('What', { longest: 200 }),
    /** In the schedule's zone. An extra dose has none, nor has one that is given as needed. */
    due: dateTime('Due'),
    time: timestamp('Time', { required: true }),
    skipped: flag('Skipped'),
    amount: text('Amount', { longest: 100 }),
    reading: number('Reading', { min: -1_000_000, max: 1_000_000 }),
    note: text('Note', { style: 'paragraphs', merges: true }),
    /** The account that gave it. A copy in another space has the copier for its author. */
    by: text('By', { internal: true, longest: 64 }),
    acknowledged
  },
  title: ({ what, time }) => `${what ?? 'Care'}, ${String(time).slice(0, 16).replace('T', ' ')}`,
  indexes: [entriesByDate]
});

export type Schedule = RecordOf<typeof schedule>;
export type CareEntry = RecordOf<typeof careEntry>;
export type Rule = Pick<Schedule['fields'], keyof typeof RULE>;
