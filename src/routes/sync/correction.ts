import { fieldIdOf, REVEALED } from '$lib/model/definitions/keys';
import { formatValue, isLink, isSet, parseValue, type Field } from '$lib/model/fields';
import { fieldOf, type Kind } from '$lib/model/kind';
import type { Operation, Refusal } from '$lib/model/mutation';
import { isEmpty, type Value } from '$lib/model/record';
import { resolve, type RecordSource } from '$lib/model/source';

/** One value of a refused operation, open to correction. */
export interface Blank {
  readonly name: string;
  readonly field: Field;
  text: string;
}

function valuesOf(op: Operation): Map<string, Value | null | undefined> {
  if (op.op === 'create') return new Map(Object.entries(op.fields));
  if (op.op !== 'update') return new Map();
  return new Map(Object.entries(op.changes).map(([name, { value }]) => [name, value]));
}

/** What was typed for the operation, and the field that the refusal names if nothing was. */
export function blanksOf(op: Operation, kind: Kind | undefined, refusal: Refusal): Blank[] {
  if (!kind || (op.op !== 'create' && op.op !== 'update')) return [];
  const values = valuesOf(op);
  // An own value that is of an earlier type, or a choice, is sent again as it is.
  const isPlain = (name: string, field: Field): boolean =>
    !field.own || !('choices' in field || field.problem(values.get(name)));
  const blamed = refusal.id === op.id ? refusal.field : undefined;
  return Object.entries(kind.fields)
    .filter(
      ([name, field]) =>
        name === blamed || (values.has(name) && !isLink(field) && isPlain(name, field))
    )
    .filter(([, field]) => !('accepts' in field))
    .filter(([, field]) => !field.internal && !(op.op === 'update' && isSet(field)))
    .map(([name, field]) => ({ name, field, text: formatValue(field, values.get(name)) }));
}

/** An own field of the kind, also in the trash, or one that may be still on its way. */
function mayBeOwnField(source: RecordSource, kind: Kind, name: string): boolean {
  const id = fieldIdOf(name);
  if (!id) return false;
  const definition = resolve(source, id);
  return !definition || definition.fields.kind === kind.name;
}

/** The operation with the blanks' values, and without fields that the kind does not have. */
export function corrected(
  source: RecordSource,
  op: Operation,
  kind: Kind | undefined,
  blanks: readonly Blank[]
): Operation {
  if (!kind) return op;
  const values = valuesOf(op);
  for (const { name, field, text } of blanks) values.set(name, parseValue(field, text));
  const known = [...values].filter(
    ([name]) => fieldOf(kind, name) || name === REVEALED || mayBeOwnField(source, kind, name)
  );
  if (op.op === 'create') {
    const fields = known.flatMap(([name, value]) =>
      isEmpty(value) ? [] : [[name, value] as const]
    );
    return { ...op, fields: Object.fromEntries(fields) };
  }
  if (op.op !== 'update') return op;
  const changes = known.map(
    ([name, value = null]) => [name, { value, seen: op.changes[name]?.seen ?? null }] as const
  );
  return { ...op, changes: Object.fromEntries(changes) };
}
