import assert from 'node:assert/strict';
import { RequestFailed } from '$lib/device/sync/transport';
import type { Member } from '../support/backend';
import type { Accounts, Server } from './server';

/** The second account names a space, a mutation and a record of the first. */
export async function trespass(server: Server, { members }: Accounts, choice: number) {
  const [victim, intruder] = members as [Member, Member];
  const { space } = victim.account;
  const landed = [...server.journal.values()].filter((one) => one.space === space);
  const mutation = landed[choice % landed.length];
  const record = mutation?.ops[0]?.id;
  if (!mutation || !record) return;

  const { push, pull } = server.backend.transport(intruder);
  const mutations = [{ id: mutation.id, ops: [{ op: 'delete', id: record } as const] }];
  const [read, written, atHome] = await Promise.allSettled([
    pull({ space, seen: null, after: { seq: 0 } }),
    push({ space, seen: null, mutations }),
    push({ space: intruder.account.space, seen: null, mutations })
  ]);
  assert.deepEqual([read.status, written.status], ['rejected', 'rejected']);
  // The server may have crashed meanwhile.
  if (atHome.status === 'rejected') return assert(atHome.reason instanceof RequestFailed);
  assert('verdicts' in atHome.value);
  assert.equal(atHome.value.verdicts[0]?.status, 'held');
}
