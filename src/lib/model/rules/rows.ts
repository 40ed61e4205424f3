import type { Operation } from '../mutation';
import type { RecordId } from '../record';
import { refuse, type Context } from './context';

function requireOwnRows({ records, schema }: Context, id: RecordId): void {
  const record = records.get(id);
  if (!record || record.state) return;
  for (const [name, rows] of Object.entries(schema.get(record.kind).kind.rows ?? {})) {
    if (!rows.atLeastOne) continue;
    const held = records.find(schema.link(rows.kind, rows.field).index, id);
    if (held.every(({ state }) => state)) refuse('invalid', rows.atLeastOne, { field: name });
  }
}

/**
 * A record that needs rows has one when it is created, and does not lose its last. This runs after
 * all of a mutation's operations, since a record is created before its rows.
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
  if (!before || before.state) return;
  for (const { name, field } of schema.find(before.kind)?.parents ?? []) {
    const whole = String(before.fields[name]);
    const after = records.get(op.id);
    const hasLeft = after?.state || after?.fields[name] !== whole;
    if (hasLeft && schema.get(field.to).kind.rows) requireOwnRows(context, whole);
  }
}
