// The startup cache is a space's chunk number 0. No release reads that one as records, and every
// release deletes it along with the others: after a synced purge, a restore, a logout or leaving.
import type { SpaceId } from '$lib/model/record';
import type { Role } from '$lib/model/roles';
import type { Startup, StartupCache } from '../startup-cache';
import { entriesWith } from './outbox';
import type { Snapshot } from './snapshot';
import type { SpaceState, Store } from './store';

export type CacheWriter = (cache: StartupCache) => Promise<void>;

/** One space's stored cache, as one tab reads and renews it. */
export class StartupRow {
  /** That of the cache which this tab last read or wrote. */
  #stamp: string | undefined;

  /** @param role decides which waiting edits apply. */
  constructor(
    private readonly store: Store,
    private readonly space: SpaceId,
    private readonly role: () => Role | undefined
  ) {}

  /** Only a cache that was made from the space as it is now. Any other is erased. */
  async read({
    version,
    firstPage
  }: Startup): Promise<{ cache: StartupCache; state: SpaceState } | undefined> {
    const { store, space } = this;
    const [row, state] = await store.reading(async () => {
      const row = await store.chunks.get([space, 0]);
      return [row, row && (await this.#stateIfAt(version, row.stamp))] as const;
    });
    if (row && state) {
      this.#stamp = row.stamp;
      return { cache: JSON.parse(row.json) as StartupCache, state };
    }
    // A tab of the first release may have purged what it holds. The next start tries again.
    if (row) firstPage.then(() => store.chunks.delete([space, 0])).catch(() => undefined);
  }

  /** Returns what stores a cache of this snapshot, or nothing if that has been done. */
  writerFor(version: string, { state, waiting }: Snapshot): CacheWriter | undefined {
    const { store, space } = this;
    const stamp = this.#stampOf(
      version,
      state,
      waiting.map(({ n }) => n)
    );
    if (stamp === this.#stamp) return undefined;
    return (cache) => {
      this.#stamp = stamp;
      const row = { space, n: 0, json: JSON.stringify(cache), stamp };
      return store.writing(async () => {
        // A change meanwhile may have been a purge or a logout.
        if (await this.#stateIfAt(version, stamp)) await store.chunks.put(row);
      });
    };
  }

  /** Whatever changes the records of a space changes this too, in any tab of any release. */
  #stampOf(version: string, { epoch, replies }: SpaceState, waiting: readonly number[]): string {
    return [version, this.role(), epoch, replies, ...waiting].join();
  }

  /** Call it in a transaction. */
  async #stateIfAt(version: string, stamp: string | undefined): Promise<SpaceState | undefined> {
    const [state, waiting] = await Promise.all([
      this.store.spaces.get(this.space),
      entriesWith(this.store, this.space, 'waiting').primaryKeys()
    ]);
    return state && this.#stampOf(version, state, waiting) === stamp ? state : undefined;
  }
}
