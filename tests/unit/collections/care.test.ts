import { describe, expect, test } from 'vitest';
import { changeOperations } from '$lib/collections/pets/care/changes';
import { dosesToday, historyOf, statusOf } from '$lib/collections/pets/care/doses';
import { readTimes } from '$lib/collections/pets/care/fields';
import { schedule } from '$lib/collections/pets/care/records';
import { agendaOf, notBefore } from '$lib/collections/pets/care/repeats';
import { quantityIn, supplyOf } from '$lib/collections/pets/care/supply';
import { Timetable } from '$lib/collections/pets/care/timetable';
import { clockAt, ruleInWords } from '$lib/collections/pets/care/words';
import { isUnexplained, recordsByDose } from '$lib/collections/pets/health';
import { addDays } from '$lib/model/calendar';
import { copyOf } from '$lib/model/copy';
import { Reader } from '$lib/model/reader';
import { withoutEmpty } from '$lib/model/recreate';
import { INSULIN, newSchedule, pastDoses } from '../../support/care';
import { id, newPet, trash, update } from '../../support/operations';
import { Library } from '../transfer/library';

const LONDON = 'Europe/London';
/** Times in these tests are London's summer time, unless they end in Z. */
const at = (time: string) => Date.parse(time.endsWith('Z') ? time : `2025-${time}+01:00`);

function care(fields = {}) {
  const library = new Library();
  const made = newSchedule('insulin', 'maddy', fields);
  library.apply([newPet('maddy'), { ...made, fields: withoutEmpty(made.fields) }]);
  const timetable = (now = '06-10T12:00') =>
    new Timetable(library.reader, library.reader.get(schedule, id('insulin')), at(now));
  return {
    library,
    timetable,
    dueTimes(count: number) {
      const found = [];
      for (const due of timetable().dueTimes(0)) if (found.push(due) === count) break;
      return found;
    },
    give: (time: string, due?: string, more = {}) =>
      library.create('careEntry', {
        ...{ schedule: id('insulin'), time: `2025-${time}:00+01:00`, ...more },
        ...(due && { due: `2025-${due}` })
      }),
    change(now: string, changes) {
      const { fields: seen } = timetable(now).schedule;
      library.apply(
        changeOperations(timetable(now), seen, { ...seen, ...changes }, () => crypto.randomUUID())
      );
    },
    today: (now: string, zone = LONDON) =>
      dosesToday(timetable(now), zone).map((dose) => `${clockAt(dose.at, zone)} ${statusOf(dose)}`)
  };
}

const walls = (dueTimes) => dueTimes.map(({ wall }) => wall);
const instants = (dueTimes) => dueTimes.map((due) => new Date(due.at).toISOString().slice(5, 16));
const monthly = { repeat: 'interval', every: 1, unit: 'months', times: '09:00' };

describe('due times', () => {
  test.each([
    [
      'chosen weekdays',
      { repeat: 'weekdays', weekdays: ['mon', 'thu'] },
      '2025-06-12 2025-06-16 2025-06-19'
    ],
    ['every 3 days', { ...monthly, every: 3, unit: 'days' }, '2025-06-10 2025-06-13 2025-06-16'],
    ['every 2 weeks', { ...monthly, every: 2, unit: 'weeks' }, '2025-06-10 2025-06-24 2025-07-08'],
    [
      'monthly from 31 January',
      { ...monthly, start: '2025-01-31' },
      '2025-01-31 2025-02-28 2025-03-31 2025-04-30'
    ],
    ['and in a leap year', { ...monthly, start: '2024-01-31' }, '2024-01-31 2024-02-29 2024-03-31'],
    [
      'yearly from 29 February',
      { ...monthly, every: 12, start: '2024-02-29' },
      '2024-02-29 2025-02-28 2026-02-28 2027-02-28 2028-02-29'
    ],
    ['daily over 29 February', { start: '2024-02-28' }, '2024-02-28 2024-02-29 2024-03-01']
  ])('%s', (_, rule, days) => {
    const { dueTimes, timetable } = care({ ...rule, times: '09:00' });
    const all = dueTimes(days.split(' ').length);
    expect(walls(all)).toEqual(days.split(' ').map((day) => `${day}T09:00`));
    // Asked for from any later instant, they are the same.
    for (const due of all)
      expect(
        timetable()
          .dueTimes(due.at - 1)
          .next().value
      ).toEqual(due);
  });

  test.each([
    [
      'that the clocks skip',
      LONDON,
      '2025-03-29',
      '01:30',
      ['03-29T01:30', '03-30T01:30', '03-31T00:30']
    ],
    [
      'that they repeat',
      LONDON,
      '2025-10-25',
      '01:30',
      ['10-25T00:30', '10-26T00:30', '10-27T01:30']
    ],
    [
      'over a change',
      'America/New_York',
      '2025-03-08',
      '08:00',
      ['03-08T13:00', '03-09T12:00', '03-10T12:00']
    ],
    [
      'at a skipped midnight',
      'America/Santiago',
      '2025-09-06',
      '00:00',
      ['09-06T04:00', '09-07T04:00', '09-08T03:00']
    ],
    [
      'over a change of half an hour',
      'Australia/Lord_Howe',
      '2025-10-04',
      '02:15',
      ['10-03T15:45', '10-04T15:45', '10-05T15:15']
    ]
  ])('a time %s is due once a day', (_, zone, start, times, utc) => {
    expect(instants(care({ zone, start, times }).dueTimes(3))).toEqual(utc);
  });

  test('a carer in another zone gets their own day, at the same instants', () => {
    const { today, timetable } = care();
    expect(today('06-11T12:00', 'America/New_York')).toEqual(['03:00 late', '15:00 upcoming']);
    expect(today('06-11T12:00', 'Asia/Tokyo')).toEqual(['04:00 late', '16:00 late']);
    expect(ruleInWords(timetable().rule, at('06-11T12:00'), 'Asia/Tokyo')).toBe(
      'Every day at 08:00, 20:00 London time'
    );
  });

  test('they end with the last day, or the number of doses, and a skipped dose is made up', () => {
    expect(care({ end: '2025-06-11' }).dueTimes(9)).toHaveLength(4);
    const { dueTimes, give } = care({ count: 3 });
    expect(walls(dueTimes(9)).at(-1)).toBe('2025-06-11T08:00');
    give('06-10T12:00', '06-10T08:00', { skipped: true });
    expect(walls(dueTimes(9)).at(-1)).toBe('2025-06-11T20:00');
  });

  test('steps change the dose, and may change the times', () => {
    const steps = 'After 1 days: half\nAfter 2 days at 09:00: a quarter';
    const doses = care({ dose: 'one', steps })
      .dueTimes(8)
      .map(({ wall, dose }) => `${wall.slice(8)} ${dose}`);
    expect(doses.slice(1, 3)).toEqual(['10T20:00 one', '11T08:00 half']);
    expect(doses.slice(5)).toEqual(['12T20:00 half', '13T09:00 a quarter', '14T09:00 a quarter']);
  });
});

describe('the day', () => {
  test('a dose is due for half an hour, and then late until the next one comes', () => {
    const { today, give } = care();
    expect(today('06-10T08:29')).toEqual(['08:00 due', '20:00 upcoming']);
    expect(today('06-11T07:00')).toEqual(['20:00 late', '08:00 upcoming', '20:00 upcoming']);
    expect(today('06-11T08:30')).toEqual(['08:00 late', '20:00 upcoming']);
    give('06-11T00:10', '06-10T20:00');
    expect(today('06-11T07:00')[0]).toBe('20:00 done');
  });

  test('a monthly dose stays late for as long as nobody gives it', () => {
    const { today, give } = care(monthly);
    expect(today('07-05T12:00')).toEqual(['09:00 late']);
    give('06-20T12:00');
    expect(today('07-05T12:00')).toEqual([]);
  });

  test('five years of doses are no more to read than three months', () => {
    const read = (days: number) => {
      const { library } = care({
        start: addDays('2025-06-10', -days),
        supply: 30,
        counted: '2025-06-01T00:00:00Z'
      });
      library.apply(pastDoses('insulin', days, '2025-06-10'));
      let count = 0;
      const find = (index, value) => {
        const found = library.space.find(index, value);
        count += 1 + found.length;
        return found;
      };
      const reader = new Reader(library.reader.schema, {
        get: (one) => library.space.get(one),
        find
      });
      const timetable = new Timetable(
        reader,
        reader.get(schedule, id('insulin')),
        at('06-10T12:00')
      );
      expect([agendaOf(timetable, LONDON).length, supplyOf(timetable).left]).toEqual([2, 12]);
      return count;
    };
    expect(read(5 * 365)).toBe(read(90));
  });
});

describe('a change', () => {
  test('applies from now on, and leaves the history as it was', () => {
    const { timetable, change, give, today } = care();
    give('06-10T08:05', '06-10T08:00');
    const before = historyOf(timetable('06-12T12:00'));
    expect(before).toMatchObject({ given: 1, missed: 3 });
    change('06-12T12:00', { times: '09:00, 15:00, 21:00', dose: '3 IU' });
    expect(historyOf(timetable('06-12T12:00'))).toMatchObject({ given: 1, missed: 3 });
    expect(today('06-12T12:00')).toEqual(['08:00 late', '15:00 upcoming', '21:00 upcoming']);
    expect(dosesToday(timetable('06-12T12:00'), LONDON).map(({ due }) => due.dose)).toEqual([
      '2 IU',
      '3 IU',
      '3 IU'
    ]);
  });

  test('on the first day, with nothing recorded, is a correction', () => {
    const { change, today } = care();
    change('06-10T12:00', { times: '09:00' });
    expect(today('06-10T12:00')).toEqual(['09:00 late']);
  });

  test('a pause misses nothing, and puts off the end of a course', () => {
    const { change, dueTimes } = care({ count: 3 });
    change('06-10T12:00', { paused: true });
    expect(dueTimes(9)).toHaveLength(1);
    change('06-20T12:00', { paused: undefined });
    expect(walls(dueTimes(9))).toEqual([
      '2025-06-10T08:00',
      '2025-06-20T20:00',
      '2025-06-21T08:00'
    ]);
  });

  test('a course that is made longer after its end has missed nothing in between', () => {
    const { change, dueTimes } = care({ count: 1 });
    change('06-20T12:00', { count: 2 });
    expect(walls(dueTimes(9))).toEqual(['2025-06-10T08:00', '2025-06-20T20:00']);
  });

  test('of zone does not make a time of day due twice', () => {
    const { change, give, today } = care();
    give('06-10T08:00', '06-10T08:00');
    change('06-10T10:00', { zone: 'America/New_York' });
    expect(today('06-10T14:00', 'America/New_York')).toEqual(['03:00 done', '20:00 upcoming']);
  });
});

describe('going by the last one', () => {
  test('days are counted on the calendar, from when it was given', () => {
    const { timetable, give } = care({ repeat: 'after', every: 1, unit: 'months', times: '09:00' });
    expect(timetable('06-20T12:00').next().wall).toBe('2025-06-10T09:00');
    give('07-31T18:00', '06-10T09:00');
    expect(timetable('12-01T12:00').next().wall).toBe('2025-08-31T09:00');
  });

  test('hours are counted as they pass, also over a clock change', () => {
    const { timetable, give } = care({
      repeat: 'after',
      every: 8,
      unit: 'hours',
      times: undefined
    });
    give('10-25T22:00');
    expect(timetable('10-25T23:00').next().wall).toBe('2025-10-26T05:00');
  });

  test('a second dose in one minute still leaves one to come', () => {
    const { timetable, give } = care({ repeat: 'after', every: 8, unit: 'hours', count: 3 });
    give('06-10T08:00', '06-10T08:00');
    give('06-10T08:00', '06-10T16:00');
    expect(timetable().next().wall).toBe('2025-06-10T16:01');
    give('06-10T16:00', '06-10T16:01');
    expect(timetable('06-10T17:00').next()).toBeUndefined();
  });

  test('as needed has no due time, and two within the gap are a repeat', () => {
    const { timetable, give, dueTimes } = care({ repeat: 'needed', every: 6, unit: 'hours' });
    expect([dueTimes(1), timetable().isOnOffer()]).toEqual([[], true]);
    give('06-10T01:00');
    give('06-10T07:00');
    expect(notBefore(timetable())).toBe(at('06-10T13:00'));
    give('06-10T11:00');
    expect(agendaOf(timetable(), LONDON).map(({ entries }) => entries.length)).toEqual([1, 2]);
  });
});

describe('given twice', () => {
  const warnings = (timetable) =>
    agendaOf(timetable, LONDON).filter(({ entries }) => isUnexplained(entries)).length;

  test('stays on later days until it is acknowledged, and a third warns again', () => {
    const { library, timetable, give } = care();
    const first = give('06-10T08:00', '06-10T08:00');
    give('06-10T08:10', '06-10T08:00');
    expect(warnings(timetable('07-20T12:00'))).toBe(1);
    library.apply([update(first, 'acknowledged', 2)]);
    expect(warnings(timetable('07-20T12:00'))).toBe(0);
    const third = give('06-10T08:20', '06-10T08:00');
    expect(warnings(timetable('07-20T12:00'))).toBe(1);
    library.apply([trash(third)]);
    expect(warnings(timetable('07-20T12:00'))).toBe(0);
  });

  test('a skip and a dose are not', () => {
    const { timetable, give, today } = care();
    give('06-10T08:00', '06-10T08:00', { skipped: true });
    give('06-10T08:10', '06-10T08:00');
    expect([warnings(timetable('06-11T12:00')), today('06-10T12:00')[0]]).toEqual([
      0,
      '08:00 done'
    ]);
  });

  test.each([
    ['on one due date', { date: '2025-06-11', wasDue: '2025-06-09' }, 'ada', [2]],
    ['on one day, by an earlier release', { date: '2025-06-10' }, 'bob', [2]],
    ['but not on two due dates', { date: '2025-06-10', wasDue: '2025-06-10' }, 'ada', [1, 1]]
  ])('a health record that is done twice %s', (_, second, author, sizes) => {
    const dose = (name, by, fields) => ({
      id: name,
      author: by,
      created: 0,
      fields: { name: 'Fleas', ...fields }
    });
    const records = [
      dose('a', 'ada', { date: '2025-06-10', wasDue: '2025-06-09' }),
      dose('b', author, second)
    ];
    expect(recordsByDose(records).map(({ length }) => length)).toEqual(sizes);
  });
});

describe('the supply', () => {
  const counted = '2025-06-10T07:00:00+01:00';

  test('goes down with each dose, and warns a week before it runs out', () => {
    const { timetable, give } = care({ supply: 15, counted });
    give('06-09T20:00');
    give('06-10T08:00', '06-10T08:00');
    give('06-10T20:00', '06-10T20:00', { skipped: true });
    expect(supplyOf(timetable('06-10T21:00'))).toEqual({ left: 14, isLow: false });
    give('06-10T22:00');
    expect(supplyOf(timetable('06-10T23:00'))).toEqual({
      left: 13,
      isLow: true,
      runsOut: at('06-17T20:00')
    });
  });

  test('does not warn if it lasts to the end of the course', () => {
    const { timetable, give } = care({
      supply: 2,
      counted,
      byAmount: true,
      dose: '½ tablet',
      count: 4
    });
    give('06-10T08:00', '06-10T08:00', { amount: '½ tablet' });
    expect(supplyOf(timetable())).toEqual({ left: 1.5, isLow: false });
  });

  test.each(
    Object.entries({
      '2 IU': 2,
      '0,5 ml': 0.5,
      '1½ tablets': 1.5,
      '1 1/4': 1.25,
      'Half a tablet': 0.5,
      'a scoop': 1,
      '1/0': 1
    })
  )('"%s" takes %d', (dose, quantity) => expect(quantityIn(dose)).toBe(quantity));
});

test.each(['20:00, 08:00', '8, 20', '8am and 8 p.m.', '0800 2000 8.00', '8:00 AM; 8:00 PM'])(
  'the times "%s" are read',
  (typed) => expect(readTimes(typed)).toBe(INSULIN.times)
);

test.each([
  [{ times: readTimes('25:00') }, 'Times must be times of day'],
  [{ times: readTimes('after lunch') }, 'Times must be times of day'],
  [{ zone: 'Mars/Olympus' }, 'Time zone must be a place'],
  [{ steps: 'After 0 days: half' }, 'Steps must each have a number of days and a dose.'],
  [{ repeat: 'weekdays' }, 'Choose at least one weekday.'],
  [{ repeat: 'after' }, 'Interval is required.'],
  [{ start: '0001-01-01' }, 'Start must be from 2000 to 2099.'],
  [{ end: '2025-06-09' }, 'Last day must not be before the start.']
])('a schedule with %o is refused', (fields, message) => {
  expect(() => care(fields)).toThrow(
    expect.objectContaining({
      actual: expect.objectContaining({ message: expect.stringContaining(message) })
    })
  );
});

test('a copy in another space has the same history', () => {
  const { library, timetable, change, give } = care();
  give('06-10T08:00', '06-10T08:00', { by: 'bob' });
  change('06-11T12:00', { paused: true });
  const other = new Library();
  other.apply(
    copyOf(library.reader, library.all('pet'), other.reader, () => crypto.randomUUID()).ops
  );
  const copy = historyOf(new Timetable(other.reader, other.all('schedule')[0], at('06-20T12:00')));
  expect(copy).toMatchObject({ given: 1, missed: historyOf(timetable('06-20T12:00')).missed });
  expect([copy.missed, other.all('careEntry')[0].fields.by]).toEqual([2, 'bob']);
});

test('a schedule changes to chosen weekdays, to other ones, and back', () => {
  const { change, timetable } = care();
  for (const rule of [
    { repeat: 'weekdays', weekdays: ['mon'] },
    { repeat: 'weekdays', weekdays: ['tue'] },
    { repeat: INSULIN.repeat, weekdays: undefined }
  ]) {
    change('06-10T12:00', rule);
    const { repeat, weekdays } = timetable().schedule.fields;
    expect({ repeat, weekdays }).toEqual(rule);
  }
});
