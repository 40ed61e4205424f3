import type { Operation } from '$lib/model/mutation';
import { wordForMany } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import { resolve } from '$lib/model/source';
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
  return counted(records.length, kind?.singular ?? 'record', kind && wordForMany(kind));
}

export const moveToTrash = (app: App, records: readonly StoredRecord[]): Promise<boolean> =>
  app.act(
    eachRecord('delete', records),
    `Deleted ${named(app, records)}.`,
    eachRecord('restore', records)
  );

/** A part would stay out of sight without what it is a part of, so that comes back too. */
function withParents(reader: Reader, record: StoredRecord): StoredRecord[] {
  const parents = reader.schema
    .get(record.kind)
    .parents.flatMap(({ name }) => resolve(reader.source, String(record.fields[name])) ?? []);
  const own = record.state === 'deleted' ? [record] : [];
  return [...parents.flatMap((parent) => withParents(reader, parent)), ...own];
}

/** The rows that a record had last, which may be in the trash too. */
function lastRows(reader: Reader, { id, kind }: StoredRecord): StoredRecord[] {
  const { schema, source } = reader;
  return Object.values(schema.get(kind).kind.rows ?? {}).flatMap((declared) => {
    const rows = source.find(schema.link(declared.kind, declared.field).index, id);
    const live = rows.filter(({ state }) => !state);
    const last = Math.max(...rows.map(({ updated }) => updated));
    return live.length ? live : rows.filter(({ updated }) => updated === last);
  });
}

/** Brings a record back from the trash, with all that it cannot be seen or be whole without. */
export function restoreFromTrash(app: App, record: StoredRecord): Promise<boolean> {
  const needed = [record, ...lastRows(app.reader, record)];
  const all = [...new Set(needed.flatMap((one) => withParents(app.reader, one)))];
  const names = withParents(app.reader, record).map((one) => named(app, [one]));
  return app.act(eachRecord('restore', all), `Restored ${names.join(' and ')}.`);
}
