import { randomUUID } from 'node:crypto';
import type { Hash } from '$lib/model/files/attachment';
import type { Operation } from '$lib/model/mutation';
import type { Mark, PushReply } from '$lib/model/protocol';
import type { SpaceId, StoredRecord } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import type { Queries, SpaceRow } from '../database/tables';
import { holdCopiesPastLimit } from '../files/copies';
import { markUploaded, settleFiles } from '../files/references';
import { indexPublications } from '../published/index-entries';
import { resetAlarms } from '../reminders/alarms';
import type { Services } from '../services';
import { runRules } from './run-rules';
import { headOf, insertCommits, thinCommits } from './history';
import { dropExpiredReceipts, writeReceipts } from './receipts';
import { writeRecords } from './records';
import { ROW_BYTES, updateSpaces, type SpaceAccess } from './spaces';
import type { Checked } from './verdicts';

export interface Committed extends PushReply {
  readonly changed: readonly StoredRecord[];
  /** Objects of the file store that may be needed no longer, once the commit is on disk. */
  readonly released: readonly string[];
}

/** Adds a commit to the history, which it prunes now and then. `bytes` is the space's size after. */
async function advance(
  { runs, wholeCommits, now }: Services,
  db: Queries,
  space: SpaceRow,
  { clock, bytes }: Pick<SpaceRow, 'clock' | 'bytes'>
): Promise<Mark> {
  const head = await runs.nextMark(db, space);
  await insertCommits(db, [{ space: space.id, ...head }]);
  let rows = 1;
  if (head.seq % wholeCommits === 0) {
    rows -= await thinCommits(db, space.id, head.seq - wholeCommits);
    rows -= await dropExpiredReceipts(db, space.number, now());
  }
  await updateSpaces(db, [
    { ...space, space: space.id, ...head, clock, bytes: bytes + rows * ROW_BYTES }
  ]);
  return head;
}

/**
 * Judges mutations that have no receipt, and stores what comes of them. The space must be locked.
 * @param receiptMs is how long they may be sent again for, if they are not a device's.
 */
export async function commit(
  services: Services,
  db: Queries,
  actor: Actor,
  space: SpaceAccess,
  mutations: readonly Checked[],
  receiptMs?: number
): Promise<Committed> {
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

  const { verdicts } = outcome;
  const final = verdicts.filter(({ status }) => status !== 'held');
  const changed = [...outcome.space.changes.all()];
  // Held mutations have taken stamps too, and keep them.
  const clock = firstStamp + verdicts.length - 1;
  if (!final.length) {
    await updateSpaces(db, [{ ...space, space: space.id, clock }]);
    return { head: headOf(space), verdicts, changed, released: [] };
  }

  const growth = await writeRecords(db, { schema, space: space.number, seq }, partial, changed);
  await indexPublications(db, { schema, space: space.id }, partial, changed);
  const files = await settleFiles(
    db,
    { schema, space, seq, author: actor.author },
    partial,
    changed
  );
  await resetAlarms(services, db, space, changed);
  const expires = receiptMs ? now() + receiptMs : null;
  await writeReceipts(db, { space: space.number, seq, expires }, final);
  const bytes = space.bytes + growth + files.growth + final.length * ROW_BYTES;
  const head = await advance(services, db, space, { clock, bytes });
  return { head, verdicts, changed, released: files.released };
}

/**
 * Tells devices, by a commit, that the server has gained or lost these bytes. Returns its number,
 * or nothing if the records say so already. The space must be locked.
 */
export async function commitUploaded(
  services: Services,
  db: Queries,
  space: SpaceRow,
  hashes: readonly Hash[]
): Promise<number | undefined> {
  const seq = space.seq + 1;
  const growth = await markUploaded(db, { schema: services.schema, space, seq }, hashes);
  if (growth === undefined) return undefined;
  await advance(services, db, space, { clock: space.clock, bytes: space.bytes + growth });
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
