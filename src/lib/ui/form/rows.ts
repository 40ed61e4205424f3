import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';
import { parseValue } from '$lib/model/fields';
import { newIdFor } from '$lib/model/ids';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { RecordId, Value } from '$lib/model/record';
import { editOperations, withoutEmpty } from '$lib/model/recreate';
import { isBlank, type Answer, type RowInput } from './answers';
import type { RowsControl } from './controls';
import { findOrCreate } from './naming';

/** Rows keep their positions unless they have been reordered, so others' moves and inserts stay. */
function positionsOf(rows: readonly RowInput[]): string[] {
  const held = rows.map(({ stored }) => stored?.fields.position as string | undefined);
  const known = held.filter((position) => position !== undefined);
  if (known.some((position, index) => position <= (known[index - 1] ?? ''))) {
    return generateNKeysBetween(null, null, rows.length);
  }
  let last: string | undefined;
  return held.map(
    (position, index) =>
      (last = position ?? generateKeyBetween(last, held.slice(index).find(Boolean)))
  );
}

/** What makes a record's rows those of the form. Rows that others have added meanwhile stay. */
export function rowOperations(
  reader: Reader,
  { target, field, cells }: RowsControl,
  whole: RecordId,
  { input, start }: Answer
): Operation[] {
  const rows = (input.rows ?? []).filter((row) => !isBlank(row));
  const positions = positionsOf(rows);
  const ops: Operation[] = [];
  rows.forEach(({ stored, texts }, index) => {
    const before = start.rows?.find((row) => stored && row.stored?.id === stored.id);
    const wanted: Record<string, Value | undefined> = { ...stored?.fields, [field]: whole };
    if (target.fields.position) wanted.position = positions[index];
    for (const cell of cells) {
      const text = texts[cell.name] ?? '';
      if (text === before?.texts[cell.name]) continue;
      if (cell.type === 'value') wanted[cell.name] = parseValue(cell.field, text) ?? undefined;
      else {
        const named = text.trim() ? findOrCreate(reader, cell.target, text) : undefined;
        ops.push(...(named?.creation ?? []));
        wanted[cell.name] = named?.id;
      }
    }
    const edits = stored ? editOperations(target, stored.id, stored.fields, wanted) : [];
    // A row that was removed elsewhere and changed here comes back, or the change would be lost.
    if (stored && (!edits.length || !reader.source.get(stored.id)?.state)) ops.push(...edits);
    else
      ops.push({
        op: 'create',
        id: newIdFor(target),
        kind: target.name,
        fields: withoutEmpty(wanted)
      });
  });

  for (const { stored } of start.rows ?? []) {
    if (stored && !rows.some((row) => row.stored?.id === stored.id))
      ops.push({ op: 'delete', id: stored.id });
  }
  return ops;
}
