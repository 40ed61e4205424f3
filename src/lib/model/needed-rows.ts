import type { Create, Operation } from './mutation';
import type { Schema } from './schema';

/**
 * Moves a row up behind the create of each record that needs one, where `inBatches` keeps the two
 * together. Whatever else the row points to is of an earlier kind, and so exists by then.
 */
export function withRowsAtHand(schema: Schema, ops: readonly Operation[]): readonly Operation[] {
  const needs = new Map(
    schema.kinds.flatMap(({ rows = {} }) =>
      Object.values(rows).flatMap(({ kind, field, atLeastOne }) =>
        atLeastOne ? [[kind, field] as const] : []
      )
    )
  );
  const rows = ops.filter((op): op is Create => op.op === 'create' && needs.has(op.kind));
  if (!rows.length) return ops;

  const deleted = new Set(ops.flatMap(({ op, id }) => (op === 'delete' ? id : [])));
  const created = new Set(ops.flatMap(({ op, id }) => (op === 'create' ? id : [])));
  const firstRows = new Map<string, Operation>();
  for (const row of rows) {
    const whole = String(row.fields[needs.get(row.kind) ?? '']);
    if (!created.has(whole) || deleted.has(whole) || deleted.has(row.id)) continue;
    if (!firstRows.has(whole)) firstRows.set(whole, row);
  }
  const moved = new Set(firstRows.values());
  return ops.flatMap((op) => {
    const row = op.op === 'create' && firstRows.get(op.id);
    return moved.has(op) ? [] : row ? [op, row] : op;
  });
}
