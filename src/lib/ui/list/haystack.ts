import { rank, termsOf } from './search';

/**
 * Many texts as one. Going through 100,000 strings that lie all over the memory takes ten times as
 * long as going through a single string that holds them.
 */
export class Haystack {
  readonly #all: string;
  readonly #starts: Uint32Array;

  constructor(texts: readonly string[]) {
    this.#all = texts.join('\n');
    this.#starts = new Uint32Array(texts.length + 1);
    let start = 0;
    texts.forEach((text, index) => (this.#starts[index + 1] = start += text.length + 1));
  }

  /** Reports, in order, the texts that have every word of the query, and how well each matches. */
  find(query: string, found: (index: number, rank: number) => void): void {
    const terms = termsOf(query);
    const phrase = terms.join(' ');
    const longest = terms.reduce((a, b) => (b.length > a.length ? b : a), '');
    const [all, starts] = [this.#all, this.#starts];
    for (let index = 0; index < starts.length - 1; index++) {
      const at = all.indexOf(longest, starts[index]);
      if (at < 0) return;
      while ((starts[index + 1] as number) <= at) index++;
      const place = rank(
        all.slice(starts[index], (starts[index + 1] as number) - 1),
        terms,
        phrase
      );
      if (place >= 0) found(index, place);
    }
  }
}
