// Whether a commit that a device has seen is in a space's history, without a row for every commit.
//
// A token starts with the id of a run: commits by one process, each made after finding the one
// before it in the history. So if a run's last commit is there, all of its earlier ones are.
import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Mark } from '$lib/model/protocol';
import type { SpaceId } from '$lib/model/record';
import { batched, batchedWrite } from '../database/batched';
import { insertRows, isAmong } from '../database/json-rows';
import type { Queries, SpaceRow, Tables } from '../database/tables';

const RUN_LENGTH = 12;
const RUN = sql<string>`substr(token, 1, ${sql.lit(RUN_LENGTH)})`;

/** The end of a UUID is all random, and Node draws those ahead in bulk. */
const randomText = (length: number): string => randomUUID().slice(-length);

export const newMark = (seq: number, run = randomText(RUN_LENGTH)): Mark => ({
  seq,
  token: run + randomText(8)
});

const runOf = ({ token }: Mark): string => token.slice(0, RUN_LENGTH);

export const headOf = ({ seq, token }: SpaceRow): Mark => ({ seq, token });

const selectCommits = batched('space', (db, keys: { space: SpaceId; seq: number }[]) =>
  db.selectFrom('commits').selectAll().where(isAmong('commits', keys)).execute()
);

export const insertCommits = batchedWrite(async (db, rows: Tables['commits'][]) => {
  await insertRows(db, 'commits', rows).execute();
});

/** False when a device has seen a commit that the space lacks: it was restored from a backup. */
export async function hasCommit(db: Queries, space: SpaceRow, seen: Mark | null): Promise<boolean> {
  if (!seen) return true;
  if (seen.seq >= space.seq) return seen.seq === space.seq && seen.token === space.token;
  const rows = await selectCommits(db, [{ space: space.id, seq: seen.seq }]);
  const commit = rows.find(({ seq }) => seq === seen.seq);
  if (commit) return commit.token === seen.token;
  const later = db.selectFrom('commits').where('space', '=', space.id).where('seq', '>', seen.seq);
  return !!(await later.where(RUN, '=', runOf(seen)).select('seq').limit(1).executeTakeFirst());
}

/** Drops the rows up to a commit, except the last of each run. Returns how many. */
export async function thinCommits(db: Queries, space: SpaceId, upTo: number): Promise<number> {
  const lastOfRuns = db
    .selectFrom('commits')
    .select(({ fn }) => fn.max('seq').as('seq'))
    .where('space', '=', space)
    .groupBy(RUN);
  const { numDeletedRows } = await db
    .deleteFrom('commits')
    .where('space', '=', space)
    .where('seq', '<=', upTo)
    .where('seq', 'not in', lastOfRuns)
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}

/** The last commit that this process has made, or tried to, in each space. */
export class Runs {
  readonly #last = new Map<SpaceId, Mark>();

  /** The space must be locked. */
  async nextMark(db: Queries, space: SpaceRow): Promise<Mark> {
    const last = this.#last.get(space.id);
    const run = last && (await hasCommit(db, space, last)) ? runOf(last) : undefined;
    const mark = newMark(space.seq + 1, run);
    this.#last.set(space.id, mark);
    return mark;
  }
}
