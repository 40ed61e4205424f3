import { generateNKeysBetween } from 'fractional-indexing';
import type { Update } from './mutation';
import type { Ordered } from './order';

/** Moving into one gap again and again lengthens its keys; past this the list is spaced anew. */
const LONGEST_KEY = 100;

/** Positions for `count` new records at the end of an ordered list. */
export function positionsAfter(list: readonly Ordered[], count: number): string[] {
  return generateNKeysBetween(list.at(-1)?.fields.position ?? null, null, count);
}

const placed = ({ id, fields }: Ordered, position: string): Update => ({
  op: 'update',
  id,
  changes: { position: { value: position, seen: fields.position } }
});

/** What moves the record at index `from` of an ordered list to index `to`. */
export function move(list: readonly Ordered[], from: number, to: number): Update[] {
  const moved = list[from];
  if (!moved || !list[to] || from === to) return [];
  const next = list.toSpliced(from, 1).toSpliced(to, 0, moved);
  const keyAt = (index: number): string | null => next[index]?.fields.position ?? null;

  // Two devices that inserted at one place leave equal keys, with no room between them. Those
  // after the gap get new keys too. The span also widens until its keys are short.
  for (let reach = 0; ; reach = reach * 2 + 1) {
    const start = Math.max(0, to - reach);
    const before = keyAt(start - 1);
    let end = Math.min(next.length, to + reach + 1);
    while (before !== null && keyAt(end) === before) end++;
    const keys = generateNKeysBetween(before, keyAt(end), end - start);
    if (keys.every((key) => key.length <= LONGEST_KEY)) {
      return next.slice(start, end).map((record, index) => placed(record, keys[index] as string));
    }
  }
}
