// The shapes of the API's bodies, as JSON Schema.
import { valueField } from '$lib/model/definitions/totals';
import { isLink, isSet, type Field } from '$lib/model/fields';
import { MOST_STARS } from '$lib/model/fields/rating';
import type { Kind } from '$lib/model/kind';
import { ROLES } from '$lib/model/roles';
import type { Schema } from '$lib/model/schema';
import { capitalised } from '$lib/model/text';
import { outwardName, pathOf } from './resources';

export type Shape = Readonly<Record<string, unknown>>;

export const TEXT = { type: 'string' };

export const ref = (name: string): Shape => ({ $ref: `#/components/schemas/${name}` });

const listOf = (items: Shape): Shape => ({ type: 'array', items });

const orNull = (shape: Shape): Shape => ({ anyOf: [shape, { type: 'null' }] });

const object = (properties: Record<string, Shape>, optional: readonly string[] = []): Shape => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((name) => !optional.includes(name))
});

export const pageOf = (item: Shape, more: Record<string, Shape> = {}): Shape =>
  object({ items: listOf(item), next: orNull(TEXT), ...more }, Object.keys(more));

export const typeName = ({ name }: Kind): string => capitalised(name);

/** Of a single value, or of one member of a set. */
export function memberShape(field: Field): Shape {
  if ('choices' in field) {
    const choices = field.own ? Object.values(field.choices) : Object.keys(field.choices);
    return choices.length ? { ...TEXT, enum: choices } : TEXT;
  }
  switch (field.type) {
    case 'number': {
      const range = {
        minimum: field.min,
        ...(Number.isFinite(field.max) && { maximum: field.max })
      };
      const number = { type: field.whole ? 'integer' : 'number', ...range };
      return field.words ? { anyOf: [number, { ...TEXT, enum: field.words.all }] } : number;
    }
    case 'duration':
      return { type: 'integer', minimum: 0, description: 'In seconds.' };
    case 'rating':
      return { type: 'integer', minimum: 1, maximum: MOST_STARS };
    case 'flag':
      return { type: 'boolean' };
    case 'date':
      return { ...TEXT, format: 'date' };
    case 'dateTime':
      return { ...TEXT, pattern: String.raw`^\d{4}-\d\d-\d\dT\d\d:\d\d$` };
    default:
      return TEXT;
  }
}

function fieldShape(schema: Schema, declared: Field): Shape {
  const field = valueField(declared);
  const target = isLink(field) && schema.get(field.to).kind;
  const member = target
    ? { ...TEXT, description: `An id from /${pathOf(schema, target)}.` }
    : memberShape(field);
  return {
    title: declared.label,
    ...(isSet(field) ? listOf(member) : member),
    ...(declared.type === 'total' && { readOnly: true })
  };
}

/** A record as it is read, as it is created and as it is changed. */
export function shapesOf(
  schema: Schema,
  kind: Kind,
  filledIn: readonly Field[]
): [string, Shape][] {
  const fieldsOf = (
    one: Kind,
    isRequired: (field: Field, key: string) => unknown,
    mayEmpty = false
  ): Shape => {
    const all = Object.entries(one.fields).map((named) => ({
      named,
      name: outwardName(one, named)
    }));
    const shapes = all.map(({ name, named: [, field] }) => {
      const shape = fieldShape(schema, field);
      return [name, mayEmpty && !field.required && field.type !== 'total' ? orNull(shape) : shape];
    });
    const optional = all.filter(({ named: [key, field] }) => !isRequired(field, key));
    return object(
      Object.fromEntries(shapes),
      optional.map(({ name }) => name)
    );
  };
  const mustBeGiven = (field: Field): unknown =>
    field.required && field.type !== 'position' && !filledIn.includes(field);
  const rows = Object.entries(kind.rows ?? {}).map(([name, { kind: part, field: whole }]) => {
    const fields = fieldsOf(
      schema.get(part).kind,
      (field, key) => mustBeGiven(field) && key !== whole
    );
    return [name, listOf(object({ fields }))] as const;
  });
  const withRows = rows.length && {
    rows: object(
      Object.fromEntries(rows),
      rows.map(([name]) => name)
    )
  };
  const misfits = { type: 'object', additionalProperties: TEXT };
  // A link to a record in the trash is left out, unless that is what the record is a part of.
  const isAlways = (field: Field): unknown => field.required && (!isLink(field) || 'part' in field);
  return [
    [typeName(kind), object({ id: TEXT, fields: fieldsOf(kind, isAlways), misfits }, ['misfits'])],
    [
      `${typeName(kind)}Input`,
      object({ fields: fieldsOf(kind, mustBeGiven), ...withRows }, ['rows'])
    ],
    [`${typeName(kind)}Change`, object({ fields: fieldsOf(kind, () => false, true) })]
  ];
}

const INTEGER = { type: 'integer' };

export const COMMON_SHAPES: Record<string, Shape> = {
  Error: object({ error: object({ status: INTEGER, message: TEXT, field: TEXT }, ['field']) }),
  Deletion: object({ id: TEXT, deleted: { type: 'boolean', const: true }, into: TEXT }, ['into']),
  Space: object({ id: TEXT, name: TEXT, role: { ...TEXT, enum: ROLES } }, ['role']),
  File: object(
    {
      id: TEXT,
      name: TEXT,
      caption: TEXT,
      type: TEXT,
      size: INTEGER,
      hash: TEXT,
      uploaded: { type: 'boolean' }
    },
    ['caption']
  ),
  Due: object(
    {
      title: TEXT,
      due: TEXT,
      zone: TEXT,
      status: { ...TEXT, enum: ['upcoming', 'due', 'late', 'done', 'skipped'] },
      record: TEXT,
      done: object({ path: TEXT, fields: { type: 'object', additionalProperties: true } })
    },
    ['zone', 'done']
  )
};
