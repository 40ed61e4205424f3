import { describe, expect, test } from 'vitest';
import { ageInWords, dueFor, dueInWords, nextDose } from '$lib/collections/pets/health';
import { dueCalendar } from '$lib/collections/pets/icalendar';
import { weightSeries } from '$lib/collections/pets/weight';
import { Library } from '../transfer/library';

function clinic(...doses) {
  const library = new Library();
  const pet = library.create('pet', { name: 'Maddy' });
  for (const dose of doses) {
    library.create('healthRecord', { pet, type: 'vaccination', name: 'Rabies', ...dose });
  }
  return { library, pet, dues: (today = '2025-06-10') => dueFor(library.reader, today) };
}

describe('what is due', () => {
  const first = { date: '2024-03-01', due: '2025-03-01' };
  const second = { date: '2025-03-05', due: '2026-03-05' };

  test.each([
    ['the latest dose counts', [first, second], ['2026-03-05']],
    ['whatever the order of entry', [second, first], ['2026-03-05']],
    ['and however its name is typed', [first, { ...second, name: 'RABIES' }], ['2026-03-05']],
    ['a latest dose with no next date ends it', [first, { date: second.date }], []],
    ['so does ending the treatment', [first, { ...second, ended: true }], []],
    ['treatments are apart', [second, { ...first, name: 'Lepto' }], ['2025-03-01', '2026-03-05']]
  ])('%s', (_, doses, days) => {
    expect(
      clinic(...doses)
        .dues()
        .map(({ day }) => day)
    ).toEqual(days);
  });

  test.each([
    ['archived', { op: 'update', changes: { archived: { value: 'died', seen: null } } }],
    ['deleted', { op: 'delete' }]
  ])('nothing is due for a pet that is %s', (_, op) => {
    const { library, pet, dues } = clinic(first);
    expect(dues()).toHaveLength(1);
    library.apply([{ ...op, id: pet }]);
    expect(dues()).toEqual([]);
  });
});

test.each([
  ['a year stays a year over a leap day', '2022-06-10', '2023-06-10', '2023-06-12', '2024-06-12'],
  ['a month ends within the next month', '2024-12-31', '2025-01-31', '2025-01-31', '2025-02-28'],
  ['other spans count in days', '2025-01-01', '2025-01-15', '2025-01-20', '2025-02-03'],
  ['a second on one day keeps the span', '2025-01-01', '2025-01-02', '2025-01-01', '2025-01-02']
])('the next dose: %s', (_, date, due, today, next) => {
  const [only] = clinic({ date, due }).dues();
  expect(nextDose(only, today)).toMatchObject({ name: 'Rabies', date: today, due: next });
});

test.each([
  ['daily, given twice on a day', '2025-01-02', ['01-02', '01-02', '01-03'], '2025-01-04'],
  ['every 28 days, through February', '2025-01-29', ['02-01', '03-01'], '2025-03-29'],
  ['monthly, through February', '2025-02-01', ['02-01', '03-01'], '2025-04-01']
])('a medicine keeps its interval and its notes: %s', (_, due, days, last) => {
  const notes = 'Half a tablet';
  const { library, dues } = clinic({ type: 'medication', date: '2025-01-01', due, notes });
  for (const day of days.map((one) => `2025-${one}`)) {
    library.create('healthRecord', nextDose(dues(day)[0], day));
  }
  expect(dues()).toMatchObject([{ day: last, dose: { fields: { notes } } }]);
});

test('a visit in the future is coming up, in place of the date that it was due', () => {
  const visit = { type: 'visit', name: 'Check-up' };
  const { dues } = clinic(
    { ...visit, date: '2024-06-01', due: '2025-06-01' },
    { ...visit, date: '2025-06-20' },
    { ...visit, date: '2025-07-20', due: '2026-07-20' }
  );
  const on = (today) => dues(today).map(({ day, given }) => `${day} ${given ? 'due' : 'booked'}`);
  expect(on('2025-06-10')).toEqual(['2025-06-20 booked', '2025-07-20 booked']);
  expect(on('2025-07-20')).toEqual(['2025-07-20 booked']);
  expect(on('2025-07-21')).toEqual(['2026-07-20 due']);
});

test.each([
  ['2025-06-10', 'Due today'],
  ['2025-06-11', 'Due tomorrow'],
  ['2025-06-09', '1 day overdue'],
  ['2025-07-20', 'Due in 40 days'],
  ['2025-09-10', 'Due in 3 months'],
  ['2022-06-10', '3 years overdue']
])('on 10 June 2025, %s is "%s"', (day, words) => {
  expect(dueInWords(day, '2025-06-10')).toBe(words);
});

test.each([
  ['2025-06-11', undefined],
  ['2025-06-10', 'born today'],
  ['2025-06-01', '9 days old'],
  ['2025-04-10', '8 weeks old'],
  ['2023-06-11', '23 months old'],
  ['2023-06-10', '2 years old']
])('on 10 June 2025, a pet born on %s is %s', (birth, words) => {
  expect(ageInWords(birth, '2025-06-10')).toBe(words);
});

test('weigh-ins are charted by date, in the unit of the latest', () => {
  const { library, pet } = clinic();
  library.create('weighIn', { pet, weight: 11, unit: 'lb', date: '2025-02-01' });
  library.create('weighIn', { pet, weight: 4.5359237, unit: 'kg', date: '2025-01-01' });
  const { unit, points } = weightSeries(library.all('weighIn'));
  expect(unit).toBe('lb');
  expect(points.map(({ weight }) => weight)).toEqual([expect.closeTo(10), 11]);
});

test('the calendar has all-day events, escaped text and lines of at most 75 bytes', () => {
  const notes = `${'猫🐈'.repeat(30)}\nEND:VEVENT`;
  const { dues } = clinic({ name: 'A, b; c\\', date: '2024-12-31', due: '2025-12-31', notes });
  const text = dueCalendar(dues(), new Date('2025-01-02T03:04:05.678Z'));
  expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBe(75);
  expect(text.replaceAll('\r\n ', '').split('\r\n').slice(5, 10)).toEqual([
    'DTSTAMP:20250102T030405Z',
    'DTSTART;VALUE=DATE:20251231',
    'DTEND;VALUE=DATE:20260101',
    'SUMMARY:Maddy: A\\, b\\; c\\\\',
    `DESCRIPTION:${'猫🐈'.repeat(30)}\\nEND:VEVENT`
  ]);
});

test('the calendar has no control characters but its own line ends', () => {
  const { dues } = clinic({ date: '2024-12-31', due: '2025-12-31', notes: 'a\r\nb\rc\td' });
  const text = dueCalendar(dues(), new Date());
  expect(text).toContain('\r\nDESCRIPTION:a\\nb\\nc d\r\n');
  expect(text.endsWith('END:VCALENDAR\r\n')).toBe(true);
});

test('a later calendar has the same event with a higher sequence, so that its date is updated', () => {
  const { library, dues } = clinic({ date: '2024-12-31', due: '2025-12-31' });
  const exported = (time) => {
    const text = dueCalendar(dues(), new Date(time));
    return ['UID', 'SEQUENCE', 'DTSTART'].map((name) => text.match(`${name}.*:(.*)`)?.[1]);
  };
  const [uid, sequence] = exported('2025-01-02T03:04:05Z');
  const changes = { due: { value: '2026-01-07', seen: '2025-12-31' } };
  library.apply([{ op: 'update', id: dues()[0].dose.id, changes }]);
  expect(exported('2025-01-02T03:04:09Z')).toEqual([uid, String(+sequence + 4), '20260107']);
});
