import { idsIn } from '$lib/model/mutation';
import type { Mark, PushReply, Rewound, Verdict } from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import type { UncheckedPush } from '$lib/model/wire';
import type { Queries, SpaceRow } from '../database/tables';
import type { Services } from '../services';
import { Excerpt } from './excerpt';
import { readReceipts, writeReceipts } from './receipts';
import { writeRecords } from './records';
import { hasCommit, headOf, newMark, spaceFor } from './spaces';
import { checked, decide, type Checked } from './verdicts';

/** What a receipt or a commit counts for against the storage limit. */
const ROW_BYTES = 150;

/** Applies each mutation at most once, and answers only when the outcome is on disk. */
export async function push(
  services: Services,
  account: AccountId,
  request: UncheckedPush
): Promise<PushReply | Rewound> {
  const mutations = request.mutations.map(checked);
  const reply = await services.database.write(async (db): Promise<PushReply | Rewound> => {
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
    return {
      head: outcome?.head ?? headOf(space),
      verdicts: ids.map((id) => verdicts.get(id) as Verdict)
    };
  });
  if ('head' in reply) services.notices.announce({ space: request.space, seq: reply.head.seq });
  return reply;
}

async function commit(
  { schema, accountBytes, now }: Services,
  db: Queries,
  author: AccountId,
  space: SpaceRow,
  mutations: readonly Checked[]
): Promise<PushReply> {
  const seq = space.seq + 1;
  const firstStamp = Math.max(space.clock + 1, now());
  const hearing = { schema, author, seq, firstStamp, isFull: space.bytes >= accountBytes };

  const excerpt = new Excerpt(db, space.id);
  for (const { ops } of mutations) for (const id of idsIn(ops)) excerpt.get(id);
  await excerpt.load();
  let outcome;
  do outcome = decide(excerpt, mutations, hearing);
  while (await excerpt.load());

  const final = outcome.verdicts.filter(({ status }) => status !== 'held');
  let head: Mark = headOf(space);
  let { bytes } = space;
  if (final.length) {
    head = newMark(seq);
    const changed = [...outcome.space.changes.all()];
    bytes += await writeRecords(db, { schema, space: space.id, seq }, excerpt, changed);
    bytes += (final.length + 1) * ROW_BYTES;
    await writeReceipts(db, space.id, seq, final);
    await db
      .insertInto('commits')
      .values({ space: space.id, ...head })
      .execute();
  }
  // Held mutations have taken stamps too, and keep them.
  const clock = firstStamp + mutations.length - 1;
  await db
    .updateTable('spaces')
    .set({ ...head, clock, bytes })
    .where('id', '=', space.id)
    .execute();
  return { head, verdicts: outcome.verdicts };
}
