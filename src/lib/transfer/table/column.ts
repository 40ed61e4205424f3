import { searchKey } from '$lib/model/text';
import { cleanText } from '../text/clean';
import type { Row } from './grid';
import { unguarded } from './spreadsheet-text';

/** "CustomerNo" and "customer_no" both give "customer" and "no". */
export const wordsIn = (heading: string): string[] =>
  searchKey(heading.slice(0, 200).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(
    /[\p{L}\p{N}]+|#/gu
  ) ?? [];

const textOf = (cell = ''): string => cleanText(unguarded(cell.trim()));

/** One column of a table, with what it holds. */
export class Column {
  #counts: Map<string, number> | undefined;

  /**
   * @param written is its heading as the file has it.
   * @param heading is the same, or in English where a program is known to translate it.
   */
  constructor(
    readonly index: number,
    readonly written: string,
    readonly heading: string,
    private readonly rows: readonly Row[],
    private readonly twinsBefore = 0
  ) {}

  /** Its heading, with a number if an earlier column has the same. */
  get label(): string {
    if (this.written && this.twinsBefore) return `${this.written} ${this.twinsBefore + 1}`;
    return this.written || `Column ${this.index + 1}`;
  }

  /** How often each text is in it, in the order of first appearance. Empty cells are left out. */
  get counts(): ReadonlyMap<string, number> {
    if (!this.#counts) {
      this.#counts = new Map();
      for (const row of this.rows) {
        const text = this.textIn(row);
        if (text) this.#counts.set(text, (this.#counts.get(text) ?? 0) + 1);
      }
    }
    return this.#counts;
  }

  get filled(): number {
    return this.count(() => true);
  }

  /** Whether each row has a value, and hardly any the same as another. */
  get isUnique(): boolean {
    return this.counts.size >= this.rows.length * 0.9;
  }

  textIn({ cells }: Row): string {
    return textOf(cells[this.index]);
  }

  count(test: (text: string) => boolean): number {
    let sum = 0;
    for (const [text, count] of this.counts) if (test(text)) sum += count;
    return sum;
  }

  /** The part of its filled cells that pass, from 0 to 1. */
  share(test: (text: string) => boolean): number {
    return this.count(test) / (this.filled || 1);
  }

  /** Whether a cell is written as `="0123"` or `'0123`, to stay text in a spreadsheet. */
  get isGuarded(): boolean {
    return this.rows.some(({ cells }) => /^ *(="\d|'\d)/.test(cells[this.index] ?? ''));
  }

  /** Where the text first stands. */
  placeOf(text: string): string {
    return this.rows.find((row) => this.textIn(row) === text)?.place ?? '';
  }
}
