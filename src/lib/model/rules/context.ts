import type { RecordId, StoredRecord } from '../record';
import type { KindInfo } from '../schema';
import { resolve } from '../source';
import type { ApplyOptions } from './options';
import type { GuardedLayer } from './permit';
import { refuse } from './refusal';

export interface Context extends ApplyOptions {
  /** The space, with the mutation's operations so far. */
  readonly records: GuardedLayer;
}

export function infoOf({ schema }: Context, kind: string): KindInfo {
  return (
    schema.findOrBare(kind) ?? refuse('invalid', 'This version does not know that kind of record.')
  );
}

/** Follows merges. An id from another space gets the same answer as one that was never used. */
export function existing({ records }: Context, id: RecordId, field?: string): StoredRecord {
  return (
    resolve(records, id) ??
    refuse('missing', 'It needs a record that has not been saved.', { other: id, field })
  );
}

/** A new edit to something purged is refused, so that its author sees it. A resent one is moot. */
export function refusePurged(context: Context, message: string, field?: string): undefined {
  if (!context.resent) refuse('purged', message, { field });
}

export function refuseUnlessResent(
  context: Context,
  gone: StoredRecord,
  field?: string
): undefined {
  const fate = gone.moved ? 'moved to another space' : 'deleted for good';
  return refusePurged(context, `The record that it belongs to was ${fate}.`, field);
}

/** The record that an operation is aimed at, or nothing if the operation is moot. */
export function target(context: Context, id: RecordId): StoredRecord | undefined {
  const record = existing(context, id);
  return record.state === 'purged' ? refuseUnlessResent(context, record) : record;
}
