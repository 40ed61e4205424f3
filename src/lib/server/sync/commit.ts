import { randomUUID } from 'node:crypto';
import type { Hash } from '$lib/model/files/attachment';
import type { Operation } from '$lib/model/mutation';
import type { Mark, PushReply } from '$lib/model/protocol';
import type { SpaceId } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import type { Queries, SpaceRow } from '../database/tables';
import { holdCopiesPastLimit } from '../files/copies';
import { markUploaded, settleFiles } from '../files/references';
import { indexPublications } from '../published/index-entries';
import { resetAlarms } from '../reminders/alarms';
import type { Services } from '../services';
import { runRules } from './run-rules';
import { writeReceipts } from './receipts';
import { writeRecords } from './records';
import { headOf, newMark, type SpaceAccess } from './spaces';
import type { Checked } from './verdicts';

/** What a receipt or a commit counts for against the storage limit. */
const ROW_BYTES = 150;

/** What is left to do about a commit's purges, once it is on disk. */
export interface Erased {
  readonly purged: boolean;
  /** Objects of the file store that may be needed no longer. */
  readonly released: readonly string[];
}

/** Makes `head` the space's latest commit, if it is a new one. */
async function advance(
  db: Queries,
  space: SpaceRow,
  head: Mark,
  rest: Partial<Pick<SpaceRow, 'clock' | 'bytes'>>
): Promise<void> {
  if (head.seq > space.seq) {
    await db
      .insertInto('commits')
      .values({ space: space.id, ...head })
      .execute();
  }
  await db
    .updateTable('spaces')
    .set({ ...head, ...rest })
    .where('id', '=', space.id)
    .execute();
}

/** Judges mutations that have no receipt, and stores what comes of them. The space must be locked. */
export async function commit(
  services: Services,
  db: Queries,
  actor: Actor,
  space: SpaceAccess,
  mutations: readonly Checked[]
): Promise<PushReply & Erased> {
  const { schema, accountBytes, publishing, now } = services;
  const seq = space.seq + 1;
  const firstStamp = Math.max(space.clock + 1, now());
  const context = {
    schema,
    actor,
    publishing,
    seq,
    firstStamp,
    isFull: space.used >= accountBytes
  };

  const weighed = await holdCopiesPastLimit(services, db, actor.author, space, mutations);
  const { partial, ...outcome } = await runRules(db, space, weighed, context);

  const final = outcome.verdicts.filter(({ status }) => status !== 'held');
  const changed = [...outcome.space.changes.all()];
  let head: Mark = headOf(space);
  let { bytes } = space;
  let released: string[] = [];
  if (final.length) {
    head = newMark(seq);
    bytes += await writeRecords(db, { schema, space: space.id, seq }, partial, changed);
    bytes += (final.length + 1) * ROW_BYTES;
    await indexPublications(db, { schema, space: space.id }, partial, changed);
    const files = await settleFiles(
      db,
      { schema, space, seq, author: actor.author },
      partial,
      changed
    );
    [bytes, released] = [bytes + files.growth, files.released];
    await resetAlarms(services, db, space, changed);
    await writeReceipts(db, space.id, seq, final);
  }
  // Held mutations have taken stamps too, and keep them.
  const clock = firstStamp + outcome.verdicts.length - 1;
  await advance(db, space, head, { clock, bytes });
  return {
    head,
    verdicts: outcome.verdicts,
    purged: changed.some(({ state }) => state === 'purged'),
    released
  };
}

/**
 * Tells devices, by a commit, that the server has gained or lost these bytes. Returns its number,
 * or nothing if the records say so already. The space must be locked.
 */
export async function commitUploaded(
  { schema }: Pick<Services, 'schema'>,
  db: Queries,
  space: SpaceRow,
  hashes: readonly Hash[]
): Promise<number | undefined> {
  const seq = space.seq + 1;
  const growth = await markUploaded(db, { schema, space, seq }, hashes);
  if (growth === undefined) return undefined;
  await advance(db, space, newMark(seq), { bytes: space.bytes + growth + ROW_BYTES });
  return seq;
}

/** For the server's own tidying, which no role and no storage limit holds up. */
export async function commitAsServer(
  services: Services,
  db: Queries,
  id: SpaceId,
  ops: readonly Operation[]
): Promise<void> {
  const space = await db
    .selectFrom('spaces')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  await commit(services, db, {}, { ...space, used: 0 }, [{ id: randomUUID(), ops }]);
}
