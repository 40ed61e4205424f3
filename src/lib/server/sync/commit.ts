import { randomUUID } from 'node:crypto';
import type { Operation } from '$lib/model/mutation';
import type { Mark, PushReply } from '$lib/model/protocol';
import type { SpaceId } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import type { Queries } from '../database/tables';
import { indexPublications } from '../published/index-entries';
import type { Services } from '../services';
import { runRules } from './run-rules';
import { writeReceipts } from './receipts';
import { writeRecords } from './records';
import { headOf, newMark, type SpaceAccess } from './spaces';
import type { Checked } from './verdicts';

/** What a receipt or a commit counts for against the storage limit. */
const ROW_BYTES = 150;

/** Judges mutations that have no receipt, and stores what comes of them. The space must be locked. */
export async function commit(
  { schema, accountBytes, publishing, now }: Services,
  db: Queries,
  actor: Actor,
  space: SpaceAccess,
  mutations: readonly Checked[]
): Promise<PushReply & { purged: boolean }> {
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

  const { partial, ...outcome } = await runRules(db, space, mutations, context);

  const final = outcome.verdicts.filter(({ status }) => status !== 'held');
  const changed = [...outcome.space.changes.all()];
  let head: Mark = headOf(space);
  let { bytes } = space;
  if (final.length) {
    head = newMark(seq);
    bytes += await writeRecords(db, { schema, space: space.id, seq }, partial, changed);
    bytes += (final.length + 1) * ROW_BYTES;
    await indexPublications(db, { schema, space: space.id }, partial, changed);
    await writeReceipts(db, space.id, seq, final);
    await db
      .insertInto('commits')
      .values({ space: space.id, ...head })
      .execute();
  }
  // Held mutations have taken stamps too, and keep them.
  const clock = firstStamp + outcome.verdicts.length - 1;
  await db
    .updateTable('spaces')
    .set({ ...head, clock, bytes })
    .where('id', '=', space.id)
    .execute();
  return {
    head,
    verdicts: outcome.verdicts,
    purged: changed.some(({ state }) => state === 'purged')
  };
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
