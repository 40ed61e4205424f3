// Tells "Earth, Wind & Fire" from two artists, in a file that joins artists with ", " and neither
// escapes a name's own commas nor counts the artists.

export const SUFFIX = /^([JS]r\.?|I{2,3}|Inc\.?)$/;
const END_OF_LIST = /^\S+ (&|and) \S+$/;
const EPITHET = /^the \S+$/i;
/** "Crosby, Stills, Nash & Young" has two before its end. */
const MOST_WORDS = 3;

/** @param cells are all of the file's artist cells, cut at their commas. */
export function commaNameJoiner(
  cells: readonly (readonly string[])[]
): (parts: readonly string[]) => string[] {
  const counts = new Map<string, number>();
  const countOf = (text: string): number => counts.get(text) ?? 0;
  for (const parts of cells) {
    const pairs = parts.slice(1).map((part, at) => `${parts[at]}, ${part}`);
    for (const text of [...parts, ...pairs]) counts.set(text, countOf(text) + 1);
  }
  /** A single word that the file never has without the part after it, nor that one without it. */
  const leadsTo = (word = '', next = ''): boolean =>
    /^\S+$/.test(word) && countOf(word) + countOf(next) === 2 * countOf(`${word}, ${next}`);

  return (parts) => {
    const names: string[] = [];
    for (let last = parts.length - 1; last >= 0;) {
      const end = parts[last] ?? '';
      const most = END_OF_LIST.test(end) ? MOST_WORDS : EPITHET.test(end) ? 1 : 0;
      let first = SUFFIX.test(end) ? Math.max(0, last - 1) : last;
      while (last - first < most && leadsTo(parts[first - 1], parts[first])) first--;
      names.push(parts.slice(first, last + 1).join(', '));
      last = first - 1;
    }
    return names.reverse();
  };
}
