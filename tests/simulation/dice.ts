/** Choices that follow from one number, so that a history needs only that for a whole edit. */
export class Dice {
  constructor(private seed: number) {}

  /** A linear congruential generator, of which only the high bits are any good. */
  below(bound: number) {
    this.seed = (Math.imul(this.seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * bound);
  }

  pick<T>(items: readonly T[]) {
    return items[this.below(items.length)] as T;
  }

  /** Whatever order the records come in. */
  pickRecord<T extends { id: string }>(records: readonly T[]) {
    return this.pick(records.toSorted((a, b) => (a.id < b.id ? -1 : 1)));
  }
}
