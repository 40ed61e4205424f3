import type { RecordId, StoredRecord } from '../record';
import { existing, target, type Context } from './context';
import { keyHolder } from './keys';
import { mergeRecords } from './merge';
import { unpublished } from './publish';
import { withSlug } from './slugs';
import { isOutdated, withState } from './stamps';

/** An id that lost a merge does not speak for the survivor, which others may be using. */
function mayChangeState(context: Context, record: StoredRecord, id: RecordId): boolean {
  return record.id === id && !isOutdated(context, record);
}

/** Marks one record and nothing else, which is what makes a restore exact. */
export function trash(context: Context, id: RecordId): void {
  const record = existing(context, id);
  if (record.state === 'purged' || !mayChangeState(context, record, id)) return;
  // Whoever restores it must not put its page up again in its author's name.
  const isPublishable = context.schema.find(record.kind)?.kind.publishable;
  const withdrawn = isPublishable ? unpublished(context, record) : record;
  context.records.put(withState(context, withdrawn, 'deleted'));
}

export function restore(context: Context, id: RecordId): void {
  const record = target(context, id);
  if (!record || !mayChangeState(context, record, id)) return;
  const holder = keyHolder(context, record);
  if (holder) mergeRecords(context, record, holder);
  else context.records.put(withSlug(context, withState(context, record), false));
}
