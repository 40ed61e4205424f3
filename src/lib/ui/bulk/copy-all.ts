import { eachInSlices } from '$lib/device/slices';
import { copySteps } from '$lib/model/copy';
import { newIdFor } from '$lib/model/ids';
import { inBatches, type Operation, type Refusal } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import type { Trial } from './trial';

/** Adds operations to a trial without holding the page up. It stops at the first refusal. */
export async function addAll(
  trial: Trial,
  ops: readonly Operation[]
): Promise<Refusal | undefined> {
  let refusal: Refusal | undefined;
  await eachInSlices(inBatches(ops), (batch) => (refusal ??= trial.add(batch)));
  return refusal;
}

/** Adds copies of the records to a trial in another space. */
export async function copyAll(
  from: Reader,
  records: readonly StoredRecord[],
  to: Trial,
  withDetails: boolean
): Promise<Refusal | undefined> {
  let ops: readonly Operation[] = [];
  function* steps(): Generator<void> {
    ({ ops } = yield* copySteps(from, records, to.reader, newIdFor, withDetails));
  }
  await eachInSlices(steps(), () => {});
  return addAll(to, ops);
}
