import { termsOf } from './search';

/**
 * Many texts as one. Going through 100,000 strings that lie all over the memory takes ten times as
 * long as going through a single string that holds them.
 */
export class Haystack {
  readonly #all: string;
  readonly #starts: Uint32Array;
  readonly #nameEnds: Uint32Array;

  /** @param texts each have a name as their first line. */
  constructor(texts: readonly string[]) {
    this.#all = `${texts.join('\n')}\n`;
    this.#starts = new Uint32Array(texts.length + 1);
    this.#nameEnds = new Uint32Array(texts.length);
    let start = 0;
    texts.forEach((text, index) => {
      this.#nameEnds[index] = this.#all.indexOf('\n', start);
      this.#starts[index + 1] = start += text.length + 1;
    });
  }

  /**
   * Reports, in order, the texts that have every word of the query, with a rank: 0 for the whole
   * name, 1 for its beginning, 2 for elsewhere in it, and 3 for other lines.
   */
  find(query: string, found: (index: number, rank: number) => void): void {
    const terms = termsOf(query);
    const phrase = terms.join(' ');
    const [all, starts] = [this.#all, this.#starts];
    /** Where each term is next, so that no stretch is searched twice. */
    const places = terms.map(() => -1);
    for (let index = 0; index < this.#nameEnds.length;) {
      const start = starts[index] as number;
      let furthest = start;
      for (let term = 0; term < terms.length; term++) {
        let place = places[term] as number;
        if (place < start) place = places[term] = all.indexOf(terms[term] as string, start);
        if (place < 0) return;
        furthest = Math.max(furthest, place);
      }
      if (furthest >= (starts[index + 1] as number)) {
        while ((starts[index + 1] as number) <= furthest) index++;
        continue;
      }
      const nameEnd = this.#nameEnds[index] as number;
      if (places[0] !== start || !all.startsWith(phrase, start)) {
        found(index++, furthest < nameEnd ? 2 : 3);
      } else found(index++, start + phrase.length === nameEnd ? 0 : 1);
    }
  }
}
