import { sameMark, type Changes } from '$lib/model/protocol';
import type { SpaceState } from '../store/store';

/**
 * Joins those of some commits that follow a device's records without a gap. Nothing if they do not
 * reach the latest one that it has been told of, or are of another history.
 */
export function joinChanges(
  some: readonly Changes[],
  { stale, seq, seen }: SpaceState
): Changes | undefined {
  const next: Changes[] = [];
  let found = stale ? undefined : some.find(({ after }) => after.seq === seq);
  while (found) {
    const { head } = found;
    next.push(found);
    found = some.find(({ after }) => sameMark(after, head));
  }
  const [first, last] = [next[0], next.at(-1)];
  const isSeen = next.some(({ after, head }) => sameMark(after, seen) || sameMark(head, seen));
  if (!first || !last || !isSeen || some.some(({ head }) => head.seq > last.head.seq))
    return undefined;
  return { ...last, after: first.after, chunks: next.flatMap(({ chunks }) => chunks) };
}
