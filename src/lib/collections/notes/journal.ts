import { addDays, addMonths, daysBetween, type Day } from '$lib/model/calendar';
import { compareText } from '$lib/model/order';
import type { Note } from './kinds';

/** Days in a row with a note. A streak is not broken until today is over. */
export function streakOf(days: { has(day: Day): boolean }, today: Day): number {
  const last = days.has(today) ? today : addDays(today, -1);
  let count = 0;
  while (days.has(addDays(last, -count))) count++;
  return count;
}

/** The tags in use, the most used first. */
export function tagCounts(notes: readonly Note[]): { value: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const tag of notes.flatMap(({ fields }) => fields.tags ?? [])) {
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
  }
  return [...counts]
    .map(([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count || compareText(a.value, b.value));
}

export const latestFirst = (notes: readonly Note[]): Note[] =>
  notes.toSorted((a, b) => compareText(b.fields.date, a.fields.date) || b.created - a.created);

/** A Monday, to count weekdays from. */
export const A_MONDAY: Day = '2001-01-01';

/** The days of the month that `day` is in, and how many weekdays from Monday come before its first. */
export function monthOf(day: Day): { days: Day[]; offset: number } {
  const first = `${day.slice(0, 8)}01`;
  const length = daysBetween(first, addMonths(first, 1));
  return {
    days: Array.from({ length }, (_, index) => addDays(first, index)),
    offset: ((daysBetween(A_MONDAY, first) % 7) + 7) % 7
  };
}

const PROMPTS = [
  'What did you notice today that you usually walk past?',
  'What took longer than it should have, and why?',
  'Who made your day easier?',
  'What have you changed your mind about lately?',
  'Describe the room that you are in to someone who will never see it.',
  'What are you putting off, and what is its first small step?',
  'What would you like to remember about this week in ten years?',
  'What was the best thing that you ate?',
  'Which conversation is still going on in your head?',
  'What did you learn the hard way?',
  'Where would you go tomorrow if nothing were planned?',
  'What is better now than it was a year ago?',
  'What made you laugh?',
  'Write down one thing that worries you, and what you would tell a friend about it.'
];

/** The same on every device for a day. @param skipped is how often another was asked for. */
export const promptFor = (day: Day, skipped = 0): string =>
  PROMPTS[(Math.abs(daysBetween(A_MONDAY, day)) + skipped) % PROMPTS.length] as string;
