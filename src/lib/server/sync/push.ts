import type { PushReply, Rewound, Verdict } from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import type { UncheckedPush } from '$lib/model/wire';
import type { Queries } from '../database/tables';
import { eraseUnused } from '../files/objects';
import type { Services } from '../services';
import { membersOf } from '../spaces/roster';
import { commit, type Erased } from './commit';
import { readReceipts } from './receipts';
import { hasCommit, headOf, spaceFor, type SpaceAccess } from './spaces';
import { checked } from './verdicts';

async function actorIn(db: Queries, { id, role }: SpaceAccess, author: AccountId): Promise<Actor> {
  if (role !== 'admin') return { author, role };
  return { author, role, members: (await membersOf(db, id)).map((id) => ({ id })) };
}

/** Applies each mutation at most once, and answers only when the outcome is on disk. */
export async function push(
  services: Services,
  account: AccountId,
  request: UncheckedPush
): Promise<PushReply | Rewound> {
  const mutations = request.mutations.map(checked);
  let erased: Erased | undefined;
  const { database, notices } = services;
  const reply = await database.writeSpace<PushReply | Rewound>(request.space, async (db) => {
    const space = await spaceFor(db, account, request.space);
    if (!(await hasCommit(db, space, request.seen))) return { rewound: true };

    const ids = mutations.map(({ id }) => id);
    const verdicts = await readReceipts(db, space.id, ids);
    const known = new Set(verdicts.keys());
    const fresh = mutations.filter(({ id }) => !known.has(id) && known.add(id));
    const outcome = fresh.length
      ? await commit(services, db, await actorIn(db, space, account), space, fresh)
      : undefined;
    for (const verdict of outcome?.verdicts ?? []) verdicts.set(verdict.id, verdict);
    erased = outcome;
    const unjudged = ids.findIndex((id) => !verdicts.has(id));
    const judged = unjudged < 0 ? ids : ids.slice(0, unjudged);
    return {
      head: outcome?.head ?? headOf(space),
      verdicts: judged.map((id) => verdicts.get(id) as Verdict)
    };
  });
  if (erased?.released.length) await eraseUnused(services, erased.released);
  if (erased?.purged) await database.forgetErased();
  if ('head' in reply) notices.announce({ space: request.space, seq: reply.head.seq });
  return reply;
}
