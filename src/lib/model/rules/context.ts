import type { Refusal } from '../mutation';
import type { RecordId, Stamp, StoredRecord } from '../record';
import type { Actor } from '../roles';
import type { KindInfo, Schema } from '../schema';
import { resolve } from '../source';
import type { GuardedLayer } from './permit';

/** Who applies a mutation, and when. */
export interface ApplyOptions extends Actor {
  readonly schema: Schema;
  readonly at: Stamp;
  /** The stamp is from an earlier verdict, so newer writes may have come first. */
  readonly late?: boolean;
  readonly resent?: boolean;
  /** False on a server whose operator has turned it off. */
  readonly publishing?: boolean;
  /** Told how much work the mutation took, whether or not it was refused. */
  onSteps?(steps: number): void;
}

export interface Context extends ApplyOptions {
  /** The space, with the mutation's operations so far. */
  readonly records: GuardedLayer;
}

/** Unwinds the rules. `applyMutation` turns it into a value, so it is never seen outside. */
export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

export function refuse(code: Refusal['code'], message: string, about?: Partial<Refusal>): never {
  throw new Refused({ code, message, ...about });
}

export function infoOf({ schema }: Context, kind: string): KindInfo {
  return schema.find(kind) ?? refuse('invalid', 'This version does not know that kind of record.');
}

/** Follows merges. An id from another space gets the same answer as one that was never used. */
export function existing({ records }: Context, id: RecordId, field?: string): StoredRecord {
  return (
    resolve(records, id) ??
    refuse('missing', 'It needs a record that has not been saved.', { other: id, field })
  );
}

/** A new edit to something purged is refused, so that its author sees it. A resent one is moot. */
export function refuseUnlessResent(
  context: Context,
  gone: StoredRecord,
  field?: string
): undefined {
  if (context.resent) return;
  const fate = gone.moved ? 'moved to another space' : 'deleted for good';
  refuse('purged', `The record that it belongs to was ${fate}.`, { field });
}

/** The record that an operation is aimed at, or nothing if the operation is moot. */
export function target(context: Context, id: RecordId): StoredRecord | undefined {
  const record = existing(context, id);
  return record.state === 'purged' ? refuseUnlessResent(context, record) : record;
}
