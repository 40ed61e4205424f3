import { isPart } from '../fields';
import type { Operation } from '../mutation';
import type { RecordId, StoredRecord } from '../record';
import type { Link } from '../schema';
import type { Context } from './context';
import { refuse } from './refusal';

function requireOwnRows({ records, schema }: Context, id: RecordId): void {
  const record = records.get(id);
  if (!record || (record.state && record.state !== 'deleted')) return;
  for (const [name, rows] of Object.entries(schema.get(record.kind).kind.rows ?? {})) {
    if (!rows.atLeastOne) continue;
    const held = records.find(schema.link(rows.kind, rows.field).index, id);
    // In the trash it needs a row to come back with, which may be in the trash too.
    if (held.some(({ state }) => !state || record.state)) continue;
    const note = record.state ? ' That holds in the trash too: delete it for good first.' : '';
    refuse('invalid', rows.atLeastOne + note, { field: name });
  }
}

const rowsOf = ({ records, schema }: Context, { id, kind }: StoredRecord): StoredRecord[] =>
  Object.values(schema.get(kind).kind.rows ?? {}).flatMap((rows) =>
    records.find(schema.link(rows.kind, rows.field).index, id)
  );

const wholesOf = ({ schema }: Context, kind: string): Link[] =>
  schema.get(kind).parents.filter(({ field }) => schema.find(field.to)?.kind.rows);

/** @param row is as it was before the mutation. */
function requireWholes(context: Context, row: StoredRecord): void {
  for (const { name } of wholesOf(context, row.kind)) {
    const now = context.records.get(row.id);
    if (now?.state !== row.state || now?.fields[name] !== row.fields[name])
      requireOwnRows(context, String(row.fields[name]));
  }
}

/**
 * A record that needs rows has one when it is created or restored, and does not lose its last.
 * This runs after all of a mutation's operations, since a record is created before its rows.
 */
export function requireRows(context: Context, op: Operation): void {
  // What is resent was valid in its day, and its rows may have been erased from it since.
  if (context.resent) return;
  const { records, schema } = context;
  if (op.op === 'create') {
    if (schema.get(op.kind).kind.rows) requireOwnRows(context, op.id);
    return;
  }
  const before = records.base.get(op.id);
  const info = before && schema.findOrBare(before.kind);
  if (!info) return;
  requireWholes(context, before);
  // One that an earlier version left without any row still comes back, with what else it holds.
  if (op.op === 'restore' && rowsOf(context, before).length) requireOwnRows(context, op.id);
  // Rows are erased with whatever else they are a part of.
  for (const { from, field, index } of op.op === 'purge' ? info.incoming : []) {
    if (!isPart(field) || !wholesOf(context, from.name).length) continue;
    for (const row of records.base.find(index, op.id)) requireWholes(context, row);
  }
}
