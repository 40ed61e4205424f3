import { diffIndices } from 'node-diff3';

/** One side's replacement for the lines of the base from `start` up to `end`. */
interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

/** Comparing texts with many equal lines takes cubic time, which a server cannot offer everyone. */
const MOST_COMPARISONS = 50_000_000;

const linesOf = (text: string): string[] => text.split(/\r?\n/);

function hunksOf(base: string[], side: string[], onWork: (work: number) => void): Hunk[] {
  const shorter = Math.min(base.length, side.length);
  let [head, tail] = [0, 0];
  while (head < shorter && base[head] === side[head]) head++;
  while (head + tail < shorter && base.at(-1 - tail) === side.at(-1 - tail)) tail++;
  const [before, after] = [base, side].map((all) => all.slice(head, all.length - tail)) as [
    string[],
    string[]
  ];

  const counts = new Map<string, number>();
  for (const line of after) counts.set(line, (counts.get(line) ?? 0) + 1);
  const work = before.reduce((sum, line) => sum + (counts.get(line) ?? 0), 0) * after.length;
  if (work > MOST_COMPARISONS) return [{ start: head, end: base.length - tail, lines: after }];
  onWork(work);
  return diffIndices(before, after).flatMap(({ buffer1: [at, length], buffer2Content: lines }) => {
    const start = head + at;
    if (length !== lines.length) return { start, end: start + length, lines };
    // As many lines as before were each changed by itself, and a conflict over one spares the rest.
    return lines.map((line, index) => ({
      start: start + index,
      end: start + index + 1,
      lines: [line]
    }));
  });
}

const block = ({ lines }: Hunk): string => `\n${lines.join('\n')}\n`;

/** The one says all that the other does: it is the same change, or inserts more at that place. */
const covers = (one: Hunk, other: Hunk): boolean =>
  one.start === other.start &&
  one.end === other.end &&
  (one.start === one.end ? block(one).includes(block(other)) : block(one) === block(other));

/**
 * Two edits of one text, line by line. Where both changed a line, the later stands and the merge is
 * not clean. Unlike diff3's own merge, this takes changes to neighbouring lines as separate, and
 * keeps both of two insertions at one place.
 */
export function mergeTexts(
  { base, earlier, later }: Record<'base' | 'earlier' | 'later', string>,
  onWork: (comparisons: number) => void = () => {}
): { text: string; isClean: boolean } {
  const lines = linesOf(base);
  const theirs = hunksOf(lines, linesOf(earlier), onWork);
  const all = hunksOf(lines, linesOf(later), onWork);
  if (theirs.length * all.length > MOST_COMPARISONS / 100) return { text: later, isClean: false };
  onWork(theirs.length * all.length);
  const ours = all.filter((hunk) => !theirs.some((other) => covers(other, hunk)));
  const wanted = theirs.filter((hunk) => !ours.some((other) => covers(other, hunk)));
  const kept = wanted.filter(({ start, end }) =>
    ours.every((o) => o.end <= start || end <= o.start)
  );

  const pieces: (readonly string[])[] = [];
  let next = 0;
  for (const hunk of [...kept, ...ours].sort((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(lines.slice(next, hunk.start), hunk.lines);
    next = hunk.end;
  }
  const text = [...pieces, lines.slice(next)].flat().join('\n');
  return { text, isClean: kept.length === wanted.length };
}
