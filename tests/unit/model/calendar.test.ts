import { afterEach, expect, test, vi } from 'vitest';
import * as calendar from '$lib/model/calendar';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['2024-02-28', 1, '2024-02-29'],
  ['2023-02-28', 1, '2023-03-01'],
  ['2024-01-01', -1, '2023-12-31'],
  ['2024-03-30', 2, '2024-04-01'],
  ['2024-10-26', 2, '2024-10-28']
])('%s plus %i days is %s, also where clocks change', (from, days, to) => {
  vi.stubEnv('TZ', 'Europe/London');
  expect(calendar.addDays(from, days)).toBe(to);
  expect(calendar.daysBetween(from, to)).toBe(days);
});

test.each([
  ['2023-01-31', 1, '2023-02-28'],
  ['2024-01-31', 1, '2024-02-29'],
  ['2024-02-29', 12, '2025-02-28'],
  ['2024-03-31', -1, '2024-02-29'],
  ['2024-11-15', 3, '2025-02-15']
])('%s plus %i months is %s', (from, months, to) => {
  expect(calendar.addMonths(from, months)).toBe(to);
});

test.each([
  ['2024-01-15', '2024-02-14', 0],
  ['2024-01-15', '2024-02-15', 1],
  ['2024-01-31', '2024-02-29', 1],
  ['2020-02-29', '2021-02-28', 12]
])('from %s to %s is %i whole months', (from, to, months) => {
  expect(calendar.wholeMonthsBetween(from, to)).toBe(months);
});

test.each([
  ['Pacific/Kiritimati', '2024-03-04'],
  ['UTC', '2024-03-03'],
  ['Pacific/Pago_Pago', '2024-03-02']
])('in %s, today follows the wall calendar and a stored day does not shift', (zone, today) => {
  vi.stubEnv('TZ', zone);
  expect(calendar.localDay(new Date('2024-03-03T10:30:00Z'))).toBe(today);
  expect(calendar.formatDay('2024-03-03', 'en-GB')).toBe('3 Mar 2024');
});
