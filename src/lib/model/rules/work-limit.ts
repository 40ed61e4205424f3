import { Layer } from '../layer';
import { limits } from '../limits';
import type { Refusal } from '../mutation';
import { membersOf, type RecordId, type StoredRecord } from '../record';
import type { Index } from '../source';
import { Refused } from './refusal';

/** In steps, each about as costly as looking one record up. */
const COST = { find: 2, put: 8, member: 4, review: 10 };

export const TOO_MUCH_WORK: Refusal = {
  code: 'limit',
  message: 'This touches too much at once. Do it in smaller steps.'
};

/** Set members and references that one state of a record has, in fields that differ in the other. */
function membersChanged(record: StoredRecord | undefined, other: StoredRecord | undefined): number {
  let count = 0;
  for (const [name, value] of Object.entries(record?.fields ?? {})) {
    if (value !== other?.fields[name]) count += membersOf(value).length;
  }
  return count;
}

/**
 * One mutation's changes, with a count of the work that they took. A short operation can reach
 * any number of records, so size alone does not bound it. Unlike a timer, a count gives the device
 * and the server the same answer.
 */
export class MeteredLayer extends Layer {
  steps = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > limits.stepsPerMutation) throw new Refused(TOO_MUCH_WORK);
  }

  override get(id: RecordId): StoredRecord | undefined {
    this.spend(1);
    return super.get(id);
  }

  override find(index: Index, value: string): StoredRecord[] {
    const found = super.find(index, value);
    this.spend(COST.find + found.length);
    return found;
  }

  override put(record: StoredRecord): void {
    const old = super.get(record.id);
    const members = membersChanged(record, old) + membersChanged(old, record);
    this.spend(COST.put + members * COST.member + (record.reviews?.length ?? 0) * COST.review);
    super.put(record);
  }
}
