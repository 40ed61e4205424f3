import type { StoredRecord } from '$lib/model/record';
import { RANKS, type Found } from './search-index';

/** What a search has found. A short query finds most of a library, and only a few are looked at. */
export class Matches {
  constructor(
    private readonly records: readonly StoredRecord[],
    private readonly found: Found
  ) {}

  get size(): number {
    return this.found.count;
  }

  /** In order of name. */
  get all(): StoredRecord[] {
    return this.records.filter((_, index) => this.found.ranks[index]);
  }

  /** Only those that pass. */
  where(passes: (record: StoredRecord) => boolean): Matches {
    const ranks = this.found.ranks.map((rank, index) =>
      rank && passes(this.records[index] as StoredRecord) ? rank : 0
    );
    return new Matches(this.records, { count: ranks.filter(Boolean).length, ranks });
  }

  /** Those of some records that were found, in the order given. */
  among(some: readonly StoredRecord[]): readonly StoredRecord[] {
    if (some === this.records) return this.all;
    const found = new Set(this.all);
    return some.filter((record) => found.has(record));
  }

  /** The first few that pass, with matches in the name before the others. */
  best(most = Infinity, passes?: (record: StoredRecord) => boolean): StoredRecord[] {
    const best: StoredRecord[] = [];
    const { ranks } = this.found;
    for (const rank of Object.values(RANKS)) {
      for (let at = -1; best.length < most && (at = ranks.indexOf(rank, at + 1)) >= 0;) {
        const record = this.records[at] as StoredRecord;
        if (passes?.(record) !== false) best.push(record);
      }
    }
    return best;
  }
}
