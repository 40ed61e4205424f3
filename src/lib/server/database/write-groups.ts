import type { SpaceId } from '$lib/model/record';
import { allOnceSettled } from './batched';
import type { Database, Work } from './database';
import type { Queries } from './tables';

interface Write {
  readonly space: SpaceId;
  readonly work: Work<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const MOST_WRITES = 100;

/** How long a slow group, such as one with an import, keeps the next from starting. */
const PATIENCE_MS = 100;

async function runAll(db: Queries, writes: readonly Write[]): Promise<Map<Write, unknown>> {
  const results = await allOnceSettled(writes.map(({ work }) => work(db)));
  return new Map(writes.map((write, at) => [write, results[at]]));
}

/**
 * Writes to different spaces that arrive together run side by side in one transaction. They share
 * its flush, and every statement that is `batched`.
 */
export class WriteGroups {
  #waiting: Write[] = [];
  /** The spaces of the groups that are under way. */
  readonly #busy = new Set<SpaceId>();
  /** The next group is about to start, or waits for the last one. */
  #isDue = false;

  constructor(private readonly database: Database) {}

  /** As `Database.writeSpace`. If another write of its group fails, it runs again by itself. */
  writeSpace<T>(space: SpaceId, work: Work<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ space, work, resolve, reject });
      this.#schedule();
    });
  }

  #schedule(): void {
    if (this.#isDue || this.#waiting.every(({ space }) => this.#busy.has(space))) return;
    this.#isDue = true;
    setImmediate(() => void this.#run());
  }

  async #run(): Promise<void> {
    const group = this.#takeGroup();
    const committing = this.#commit(group).then(() => {
      for (const { space } of group) this.#busy.delete(space);
      this.#schedule();
    });
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([
      committing,
      new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS)))
    ]);
    clearTimeout(timer);
    this.#isDue = false;
    this.#schedule();
  }

  /** The first write for each space that is not busy. */
  #takeGroup(): Write[] {
    const [group, rest]: [Write[], Write[]] = [[], []];
    for (const write of this.#waiting) {
      const isTaken = group.length < MOST_WRITES && !this.#busy.has(write.space);
      if (isTaken) this.#busy.add(write.space);
      (isTaken ? group : rest).push(write);
    }
    this.#waiting = rest;
    return group;
  }

  async #commit(group: readonly Write[]): Promise<void> {
    const { database } = this;
    let results = new Map<Write, unknown>();
    try {
      results = await database.writeFreeSpaces(
        group.map(({ space }) => space),
        (db, free) =>
          runAll(
            db,
            group.filter(({ space }) => free.includes(space))
          )
      );
    } catch (error) {
      if (group.length === 1) return group[0]?.reject(error);
    }
    for (const write of group) {
      if (results.has(write)) write.resolve(results.get(write));
      else database.writeSpace(write.space, write.work).then(write.resolve, write.reject);
    }
  }
}
