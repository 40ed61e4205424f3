// From a request's body to the operations that a form would have saved.
import { z } from 'zod';
import type { Edit } from '$lib/model/api-extension';
import { REVEALED } from '$lib/model/definitions/keys';
import { newIdFor } from '$lib/model/ids';
import { fieldOf, type Kind } from '$lib/model/kind';
import { limits } from '$lib/model/limits';
import type { Operation } from '$lib/model/mutation';
import { inOrder, type Ordered } from '$lib/model/order';
import { positionsAfter } from '$lib/model/positions';
import type { Reader } from '$lib/model/reader';
import {
  isEmpty,
  membersOf,
  type Fields,
  type RecordId,
  type StoredRecord
} from '$lib/model/record';
import { editOperations, withoutEmpty } from '$lib/model/recreate';
import { resolve } from '$lib/model/source';
import { requireShallow } from '../http/guards';
import type { Call } from './call';
import { ApiError, badRequest, invalid } from './errors';
import { storedFields } from './values';

// Not z.record, which would drop a field called __proto__ without a word.
const fields = z.custom<object>(
  (value) => !!value && typeof value === 'object' && !Array.isArray(value)
);
const row = z.strictObject({ fields });

const body = z.strictObject({
  fields,
  rows: z
    .record(z.string(), z.array(z.unknown()).max(limits.setSize).pipe(z.array(row)))
    .optional(),
  // Passed over, so that what was read can be sent back.
  id: z.unknown().optional(),
  misfits: z.unknown().optional()
});

type Body = z.infer<typeof body>;

export function parseBody(bytes: Buffer): Body {
  requireShallow(bytes);
  let given: unknown;
  try {
    given = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new ApiError(400, 'The body is not JSON in UTF-8.');
  }
  const { data, error } = body.safeParse(given);
  if (data) return data;
  const [issue] = error.issues;
  const path = [
    ...(issue?.path ?? []),
    ...(issue && 'keys' in issue ? issue.keys.slice(0, 1) : [])
  ];
  throw badRequest(
    path.join('.') || 'fields',
    'The body must be like {"fields": {"name": "Maddy"}}.'
  );
}

/** An ordered part that names no place goes last. */
function withPosition(reader: Reader, kind: Kind, given: Fields): Fields {
  const [whole] = reader.schema.get(kind.name).parents;
  if (!whole || given.position || fieldOf(kind, 'position')?.type !== 'position') return given;
  const siblings = reader.referring(kind, whole.name, String(given[whole.name])) as Ordered[];
  return { ...given, position: positionsAfter(inOrder(siblings), 1)[0] };
}

/** On an anonymous record, others see an own value if its field is public when it is written. */
function revealing({ kind, id }: Pick<Edit, 'kind' | 'id'>, written: Fields): Operation[] {
  if (!kind.anonymous) return [];
  return (['add', 'remove'] as const).flatMap((op) => {
    const values = Object.keys(written).filter((key) => {
      const own = fieldOf(kind, key)?.own;
      return own && !!own.isPublic === (op === 'add');
    });
    return values.length ? { op, id, field: REVEALED, values } : [];
  });
}

function operationsFor(
  { services, account }: Call,
  reader: Reader,
  wanted: Omit<Edit, 'account' | 'now'>
): Operation[] {
  const { kind, id, before, fields } = wanted;
  for (const extension of services.apiExtensions) {
    const ops = extension.operations(reader, { ...wanted, account, now: services.now() });
    if (ops) return ops;
  }
  return before
    ? editOperations(kind, id, before.fields, fields)
    : [{ op: 'create', id, kind: kind.name, fields }];
}

function rowOperations(
  reader: Reader,
  kind: Kind,
  id: RecordId,
  all: Body['rows'] = {}
): Operation[] {
  return Object.entries(all).flatMap(([name, rows]) => {
    const [, declared] = Object.entries(kind.rows ?? {}).find(([key]) => key === name) ?? [];
    if (!declared) throw invalid(`rows.${name}`, `A ${kind.singular} has no such rows.`);
    const part = reader.schema.get(declared.kind).kind;
    const positions = fieldOf(part, 'position') ? positionsAfter([], rows.length) : [];
    return rows.map((one, at): Operation => {
      const given = storedFields(reader, part, one.fields, `rows.${name}.${at}.`);
      const fields = withoutEmpty({ position: positions[at], ...given, [declared.field]: id });
      return { op: 'create', id: newIdFor(part), kind: part.name, fields };
    });
  });
}

export function creation(
  call: Call,
  reader: Reader,
  kind: Kind,
  id: RecordId,
  body: Body
): Operation[] {
  const given = withoutEmpty(storedFields(reader, kind, body.fields));
  return [
    ...operationsFor(call, reader, { kind, id, fields: withPosition(reader, kind, given) }),
    ...revealing({ kind, id }, given),
    ...rowOperations(reader, kind, id, body.rows)
  ];
}

export function change(call: Call, reader: Reader, before: StoredRecord, body: Body): Operation[] {
  if (body.rows) throw invalid('rows', 'Rows are changed one by one, at their own kind’s address.');
  const { id } = before;
  const { kind } = reader.schema.get(before.kind);
  const given = storedFields(reader, kind, body.fields);
  for (const [key, value] of Object.entries(given)) {
    const held = before.fields[key];
    // Members in the trash were not shown, so leaving them out does not take them off.
    const unseen =
      Array.isArray(held) && held.filter((one) => resolve(reader.source, one)?.state === 'deleted');
    if (unseen && (isEmpty(value) || Array.isArray(value)))
      given[key] = [...membersOf(value), ...unseen];
  }
  const fields = withoutEmpty({ ...before.fields, ...given });
  const ops = [
    ...operationsFor(call, reader, { kind, id, before, fields }),
    ...revealing({ kind, id }, given)
  ];
  // Members come before the others go, since a kind may need at least one at every step.
  ops.sort((a, b) => Number(b.op === 'add') - Number(a.op === 'add'));
  // One that changes nothing still gets the rules' verdict, and a receipt for its retry.
  return ops.length ? ops : [{ op: 'update', id, changes: {} }];
}
