import { termsOf } from './search';

/** Where a text has what was looked for, best first. */
export const RANKS = { wholeName: 1, startOfName: 2, inName: 3, elsewhere: 4 };

export interface Found {
  /** For each text. Zero where it lacks a word. */
  readonly ranks: Uint8Array;
  readonly count: number;
}

/**
 * Many texts as one. Going through 100,000 strings that lie all over the memory takes ten times as
 * long as going through a single string that holds them.
 */
export class SearchIndex {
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

  /** The texts that have every word of the query. */
  find(query: string): Found {
    const terms = termsOf(query);
    const phrase = terms.join(' ');
    const [all, starts, nameEnds] = [this.#all, this.#starts, this.#nameEnds];
    const ranks = new Uint8Array(nameEnds.length);
    let count = 0;
    /** Where each term is next, so that no stretch is searched twice. */
    const places = terms.map(() => -1);
    for (let index = 0; index < ranks.length;) {
      const start = starts[index] as number;
      let furthest = start;
      for (let term = 0; term < terms.length; term++) {
        let place = places[term] as number;
        if (place < start) place = places[term] = all.indexOf(terms[term] as string, start);
        if (place < 0) return { ranks, count };
        furthest = Math.max(furthest, place);
      }
      if (furthest >= (starts[index + 1] as number)) {
        while ((starts[index + 1] as number) <= furthest) index++;
        continue;
      }
      const nameEnd = nameEnds[index] as number;
      if (places[0] === start && all.startsWith(phrase, start)) {
        ranks[index] = start + phrase.length === nameEnd ? RANKS.wholeName : RANKS.startOfName;
      } else ranks[index] = furthest < nameEnd ? RANKS.inName : RANKS.elsewhere;
      index++;
      count++;
    }
    return { ranks, count };
  }
}
