import type { Mark, PushReply, Rewound, Verdict } from '$lib/model/protocol';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { UncheckedPush } from '$lib/model/wire';
import { prepared } from '../database/prepared';
import type { Queries, SpaceRow, Tables } from '../database/tables';
import type { Services } from '../services';
import { hear } from './hearing';
import { readReceipts, writeReceipts } from './receipts';
import { writeRecords } from './records';
import { hasCommit, headOf, newMark, spaceFor } from './spaces';
import { checked, type Checked } from './verdicts';

/** What a receipt or a commit counts for against the storage limit. */
const ROW_BYTES = 150;

const insertCommit = prepared((db, row: Tables['commits']) => db.insertInto('commits').values(row));

const updateSpace = prepared((db, id: SpaceId, changes: Partial<SpaceRow>) =>
  db.updateTable('spaces').set(changes).where('id', '=', id)
);

/** Applies each mutation at most once, and answers only when the outcome is on disk. */
export async function push(
  services: Services,
  account: AccountId,
  request: UncheckedPush
): Promise<PushReply | Rewound> {
  const mutations = request.mutations.map(checked);
  let purged = false;
  const { database, notices } = services;
  const reply = await database.writeSpace<PushReply | Rewound>(request.space, async (db) => {
    const space = await spaceFor(db, account, request.space);
    if (!(await hasCommit(db, space, request.seen))) return { rewound: true };

    const ids = mutations.map(({ id }) => id);
    const verdicts = await readReceipts(db, space.id, ids);
    const known = new Set(verdicts.keys());
    const unheard = mutations.filter(({ id }) => !known.has(id) && known.add(id));
    const outcome = unheard.length
      ? await commit(services, db, account, space, unheard)
      : undefined;
    for (const verdict of outcome?.verdicts ?? []) verdicts.set(verdict.id, verdict);
    purged = outcome?.purged ?? false;
    const unjudged = ids.findIndex((id) => !verdicts.has(id));
    const judged = unjudged < 0 ? ids : ids.slice(0, unjudged);
    return {
      head: outcome?.head ?? headOf(space),
      verdicts: judged.map((id) => verdicts.get(id) as Verdict)
    };
  });
  if (purged) await database.forgetErased();
  if ('head' in reply) notices.announce({ space: request.space, seq: reply.head.seq });
  return reply;
}

async function commit(
  { schema, accountBytes, now }: Services,
  db: Queries,
  author: AccountId,
  space: SpaceRow,
  mutations: readonly Checked[]
): Promise<PushReply & { purged: boolean }> {
  const seq = space.seq + 1;
  const firstStamp = Math.max(space.clock + 1, now());
  const hearing = { schema, author, seq, firstStamp, isFull: space.bytes >= accountBytes };

  const { excerpt, ...outcome } = await hear(db, space, mutations, hearing);

  const final = outcome.verdicts.filter(({ status }) => status !== 'held');
  const changed = [...outcome.space.changes.all()];
  let head: Mark = headOf(space);
  let { bytes } = space;
  if (final.length) {
    head = newMark(seq);
    bytes += await writeRecords(db, { schema, space: space.id, seq }, excerpt, changed);
    bytes += (final.length + 1) * ROW_BYTES;
    await writeReceipts(db, space.id, seq, final);
    await insertCommit(db, { space: space.id, ...head });
  }
  // Held mutations have taken stamps too, and keep them.
  const clock = firstStamp + outcome.verdicts.length - 1;
  await updateSpace(db, space.id, { ...head, clock, bytes });
  return {
    head,
    verdicts: outcome.verdicts,
    purged: changed.some(({ state }) => state === 'purged')
  };
}
