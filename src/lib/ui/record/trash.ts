import type { Operation } from '$lib/model/mutation';
import type { StoredRecord } from '$lib/model/record';
import { counted } from '$lib/model/text';
import type { App } from '../app.svelte';

export const eachRecord = (
  op: 'delete' | 'restore' | 'purge',
  records: readonly { id: string }[]
): Operation[] => records.map(({ id }) => ({ op, id }));

/** “Maddy”, or "3 pets". */
export function named({ reader }: App, records: readonly StoredRecord[]): string {
  const [first] = records;
  if (first && records.length === 1) return `“${reader.titleOf(first)}”`;
  const isOneKind = first && records.every(({ kind }) => kind === first.kind);
  const kind = isOneKind ? reader.schema.get(first.kind).kind : undefined;
  return counted(records.length, kind?.singular ?? 'record', kind?.plural);
}

export const moveToTrash = (app: App, records: readonly StoredRecord[]): Promise<boolean> =>
  app.act(
    eachRecord('delete', records),
    `Deleted ${named(app, records)}.`,
    eachRecord('restore', records)
  );
