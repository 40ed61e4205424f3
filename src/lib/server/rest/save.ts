// A write is one ordinary mutation, pushed as a device would push it.
import { randomUUID } from 'node:crypto';
import { newIdFor } from '$lib/model/ids';
import { fieldOf, type Kind } from '$lib/model/kind';
import type { Operation, Refusal } from '$lib/model/mutation';
import type { Verdict } from '$lib/model/protocol';
import type { Reader } from '$lib/model/reader';
import type { RecordId } from '$lib/model/record';
import { push } from '../sync/push';
import { readReceipts } from '../sync/receipts';
import type { Call } from './call';
import { ApiError, STATUS_OF_REFUSAL } from './errors';
import { IdempotencyKey, KEPT_MS } from './idempotency';
import { kindAt, outwardName } from './resources';
import { SpaceView } from './space-view';

/** A pure reading. `id` is for the record that it creates, if it creates one. */
type Plan = (reader: Reader, kind: Kind, id: RecordId) => Operation[];

function refusalError(
  { byId }: Call,
  kind: Kind,
  { code, message, field: key }: Refusal
): ApiError {
  const field = key && fieldOf(kind, key);
  const name = field ? outwardName(kind, [key, field], byId) : key;
  return new ApiError(STATUS_OF_REFUSAL[code], message, { field: name });
}

export async function pushOne(
  { services, account, space }: Call,
  ops: readonly Operation[],
  id: string = randomUUID()
): Promise<Verdict> {
  const reply = await push(
    services,
    account,
    { space, seen: null, mutations: [{ id, ops }] },
    KEPT_MS
  );
  // With no mark nothing is rewound, and the first mutation always has a verdict.
  return ('verdicts' in reply && reply.verdicts[0]) as Verdict;
}

/**
 * Returns the id that the plan was given, which a retry gets again.
 * @param content is the request's body, or its hash.
 */
export async function save(
  call: Call,
  path: string,
  content: Buffer | string,
  plan: Plan
): Promise<RecordId> {
  const key = IdempotencyKey.of(call, content);
  const { kind, ids, isNew, receipt, ops } = await SpaceView.open(call, async (view) => {
    const kind = await view.read((reader) => kindAt(reader, path));
    const earlier = await key?.earlier(view.db);
    const ids = earlier ?? { mutation: randomUUID(), record: newIdFor(kind) };
    const receipt =
      earlier && (await readReceipts(view.db, view.space.number, [ids.mutation])).get(ids.mutation);
    const ops = receipt ? [] : await view.read((reader) => plan(reader, kind, ids.record));
    return { kind, ids, isNew: !earlier, receipt, ops };
  });
  if (key && isNew && !(await key.claim(ids))) return save(call, path, content, plan);
  const verdict = receipt ?? (await pushOne(call, ops, ids.mutation));
  if (verdict.status !== 'accepted') throw refusalError(call, kind, verdict.refusal);
  return ids.record;
}
