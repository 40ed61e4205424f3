import { expect, test } from 'vitest';
import { clashesIn, doubleBookingsIn, namesOf } from '$lib/collections/conference/timetable';
import { create } from '../../support/operations';
import { Space } from '../model/space';
import { listed } from '../transfer/library';

test('a long session clashes with all inside it, and neighbours do not', () => {
  const sessions = Object.entries({
    b: ['10', '11'],
    long: ['09', '12'],
    c: ['11', '12'],
    d: ['12', '13']
  }).map(([name, hours]) => {
    const [start, end] = hours.map((hour) => `2030-01-01T${hour}:00`);
    return { id: name, fields: { start, end } };
  });
  const clashes = [...clashesIn(sessions)].map(([one, others]) => [
    one,
    others.map((other) => other.id)
  ]);
  expect(Object.fromEntries(clashes)).toEqual({ long: ['b', 'c'], b: ['long'], c: ['long'] });
});

const talk = (name: string, room: string | undefined, from: string, to: string) => ({
  id: name,
  fields: { name, room, start: `2030-01-01T${from}:00`, end: `2030-01-01T${to}:00` }
});

test.each([
  ['overlap in one room', ['Hall', '09', '11'], ['Hall', '10', '12'], true],
  ['spell their room differently', ['Main hall', '09', '11'], ['MAIN  Hall', '09', '11'], true],
  ['follow each other', ['Hall', '09', '10'], ['Hall', '10', '11'], false],
  ['are in two rooms', ['Room 1', '09', '11'], ['Room 2', '09', '11'], false],
  ['have no room', [undefined, '09', '11'], [undefined, '09', '11'], false]
])('the booking of sessions that %s', (_, one, other, isDouble) => {
  const [a, b] = [talk('a', ...one), talk('b', ...other)];
  expect(Object.fromEntries(doubleBookingsIn([a, b]))).toEqual(isDouble ? { a: [b], b: [a] } : {});
});

test('only the first few of many sessions are named', () => {
  const sessions = [...'abcde'].map((name) => talk(name, 'Hall', '09', '10'));
  expect(namesOf(sessions.slice(0, 3))).toBe('a, b, c');
  expect(namesOf(sessions)).toBe('a, b, c and 2 more');
});

const session = (start, end) => create('session', 'talk', { name: 'Talk', start, end });

test.each([
  [session('2030-01-01T10:00', '2030-01-01T10:00'), 'End must be after the start.'],
  [
    session('2030-02-30T10:00', '2030-03-01T10:00'),
    'Start must be a date and time like 2024-03-31 14:30.'
  ],
  [
    session('2030-01-01T10:00', '2030-01-01T24:00'),
    'End must be a date and time like 2024-03-31 14:30.'
  ]
])('a session’s times are refused: %#', (op, message) => {
  const space = new Space();
  expect(space.attempt([op])).toMatchObject({ code: 'invalid', message });
});

test('a table gives times in either clock', async () => {
  const { sessions } = await listed(
    'sessions.csv',
    'Name,Start,End\nTalk,31/01/2030 9:05,31/01/2030 12:30 PM\n'
  );
  expect(sessions).toMatchObject([{ start: '2030-01-31T09:05', end: '2030-01-31T12:30' }]);
});
