import { expect, test } from 'vitest';
import { doubleBookingsIn, namesOf } from '$lib/collections/conference/timetable';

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
