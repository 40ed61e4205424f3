import { isAttachment } from '$lib/model/files/attachment';
import type { Changes, PushReply, Rewound, Verdict } from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import type { UncheckedPush } from '$lib/model/wire';
import type { Queries } from '../database/tables';
import { eraseUnused } from '../files/objects';
import type { Services } from '../services';
import { membersOf } from '../spaces/roster';
import { asSeenBy } from './anonymity';
import { commit, type Committed } from './commit';
import { hasCommit, headOf } from './history';
import { readReceipts } from './receipts';
import { findSpaceFor, noSpace, type SpaceAccess } from './spaces';
import { checked } from './verdicts';

/** A commit that is larger is left for devices to pull. */
const SMALL = { records: 20, characters: 4_000 };

async function actorIn(db: Queries, { id, role }: SpaceAccess, author: AccountId): Promise<Actor> {
  if (role !== 'admin') return { author, role };
  return { author, role, members: (await membersOf(db, id)).map((id) => ({ id })) };
}

/** What a pull would bring the account of a small commit. `space` is from before it. */
function changesOf(
  { schema, now }: Services,
  account: AccountId,
  space: SpaceAccess,
  { head, changed }: Committed
): Changes | undefined {
  // With an attachment the server may have written more than the rules did.
  if (head.seq === space.seq || changed.length > SMALL.records || changed.some(isAttachment))
    return undefined;
  const text = JSON.stringify(
    space.role ? changed.map((one) => asSeenBy(schema, account, one)) : changed
  );
  if (text.length > SMALL.characters) return undefined;
  return { after: headOf(space), head, chunks: changed.length ? [text] : [], time: now() };
}

/**
 * Applies each mutation at most once, and answers only when the outcome is on disk.
 * @param receiptMs is how long the mutations may be sent again for, if they are not a device's.
 */
export async function push(
  services: Services,
  account: AccountId,
  request: UncheckedPush,
  receiptMs?: number
): Promise<PushReply | Rewound> {
  const mutations = request.mutations.map(checked);
  const ids = mutations.map(({ id }) => id);
  const done = await services.writeGroups.writeSpace(request.space, async (db) => {
    // Thrown here, it would make the whole group start again.
    const space = await findSpaceFor(db, account, request.space);
    if (!space) return 'no-space';
    if (!(await hasCommit(db, space, request.seen))) return 'rewound';

    const verdicts = await readReceipts(db, space.number, ids);
    const known = new Set(verdicts.keys());
    const fresh = mutations.filter(({ id }) => !known.has(id) && known.add(id));
    const outcome = fresh.length
      ? await commit(services, db, await actorIn(db, space, account), space, fresh, receiptMs)
      : { head: headOf(space), verdicts: [], changed: [], released: [] };
    for (const verdict of outcome.verdicts) verdicts.set(verdict.id, verdict);
    return { space, verdicts, outcome };
  });
  if (done === 'no-space') throw noSpace();
  if (done === 'rewound') return { rewound: true };

  const { space, verdicts, outcome } = done;
  const { head, changed, released } = outcome;
  if (released.length) await eraseUnused(services, released);
  if (changed.some(({ state }) => state === 'purged')) await services.database.forgetErased();
  const changes = changesOf(services, account, space, outcome);
  // A member's right to a shared space is checked for each pull, and not for each event.
  services.notices.announce({ space: space.id, seq: head.seq }, space.role ? undefined : changes);

  const unjudged = ids.findIndex((id) => !verdicts.has(id));
  const judged = unjudged < 0 ? ids : ids.slice(0, unjudged);
  return {
    head,
    verdicts: judged.map((id) => verdicts.get(id) as Verdict),
    ...(request.withChanges && changes && { changes })
  };
}
