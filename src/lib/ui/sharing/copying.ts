import { goto } from '$app/navigation';
import type { Workspace } from '$lib/device/browser/workspace';
import type { Lender } from '$lib/device/move';
import { copyOf } from '$lib/model/copy';
import { newIdFor } from '$lib/model/ids';
import { inBatches, sizeRefusal, type Refusal } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { RecordId, StoredRecord } from '$lib/model/record';
import { resolve } from '$lib/model/source';
import { isWriter } from '$lib/model/roles';
import { addressOf, SharedReader } from '../addresses';
import type { App } from '../app.svelte';

export const nameOfSpace = ({ shared }: Workspace): string =>
  shared ? shared.name || 'a space that you have left' : 'Personal';

/** Those that the account may add to. */
export const otherSpaces = ({ session, workspace }: App): Workspace[] =>
  session.spaces.all.filter(
    (one) => one !== workspace && !one.shared?.lost && isWriter(one.shared?.role)
  );

/** Work too large for one mutation is split. */
export async function saveCopy(
  from: Reader,
  record: StoredRecord,
  to: Workspace,
  withDetails = false,
  lendFiles?: Lender
): Promise<{ id: RecordId; refusal?: Refusal }> {
  const { id, ops } = copyOf(from, record, to.replica.reader, newIdFor, withDetails);
  const lacking = await lendFiles?.(ops);
  if (lacking) return { id, refusal: lacking };
  for (const batch of sizeRefusal(ops) ? inBatches(ops) : [ops]) {
    const refusal = await to.save(batch);
    if (refusal) return { id, refusal };
  }
  return { id };
}

/** Goes to a record's page, which makes its space the current one. */
export function openIn({ replica, shared }: Workspace, id: RecordId): Promise<void> {
  const reader = shared ? new SharedReader(replica.reader, shared.id) : replica.reader;
  const record = resolve(reader.source, id);
  return goto(record?.kind ? addressOf(reader, record) : '/');
}
