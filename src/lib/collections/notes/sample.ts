import { addDays } from '$lib/model/calendar';
import type { Sample } from '../sample';
import { note } from './kinds';

export const sample: Sample = (add, today) => {
  const write = (ago: number, text: string, ...tags: string[]): string =>
    add(note, { text, tags, date: addDays(today, -ago) });
  write(
    9,
    'Seeds to order\nRunner beans\nSweet peas\nMore basil than last year',
    'garden',
    'lists'
  );
  write(3, 'Finished the lighthouse book\nThe last chapter is worth the slow middle.', 'reading');
  write(2, 'A heron on the canal\nIt stood so still that I took it for a post.', 'walks', 'birds');
  write(
    1,
    'Moved the rosemary to the south wall\nThen walked to the lock and back.',
    'garden',
    'walks'
  );
};
