// Valid records of any kind, from its declaration alone.
import { schema } from '$lib/collections';
import { isLink, type Field } from '$lib/model/fields';
import { inLetters } from '$lib/model/fields/text';
import type { Kind } from '$lib/model/kind';
import type { Create } from '$lib/model/mutation';
import { sameValue, type Value } from '$lib/model/record';

/** It differs from one `n` to the next, and a later one is a later date. */
function exampleValue(field: Field, n: number): Value {
  const pick = (choices: object) => Object.keys(choices)[n % Object.keys(choices).length];
  const minute = new Date(Date.UTC(2030, 0, n, 9, 30)).toISOString().slice(0, 16);
  switch (field.type) {
    case 'text':
      // One of a set form takes no other text, and suggests some.
      if (field.suggestions && field.problem('Text'))
        return field.suggestions[n % field.suggestions.length];
      if (field.shape) return field.shape.example.slice(0, -1) + String.fromCharCode(65 + (n % 26));
      return field.style === 'email' ? `n${n}@example.com` : inLetters(field, `=Zoë, "${n}"; <b>|`);
    case 'textSet':
      return [inLetters(field, `Tag ${n}`)];
    case 'choice':
      return pick(field.choices);
    case 'choiceSet':
      return [pick(field.choices)];
    case 'date':
      return minute.slice(0, 10);
    case 'dateTime':
      return minute;
    case 'number':
      return Math.ceil(field.min) + n;
    case 'duration':
      return 60 + n;
    case 'flag':
      return true;
    case 'position':
      return 'a0';
    default:
      throw new Error(`There is no example of a ${field.type}.`);
  }
}

/** A record with every field filled in, with all that it points to and the rows that it needs. */
export function exampleOf(kind: Kind) {
  const ops: Create[] = [];
  let n = 0;
  const create = (one: Kind, given = {}) => {
    const fields = { ...given };
    for (const [name, field] of Object.entries(one.fields)) {
      if (name in given) continue;
      const target = isLink(field) && create(schema.get(field.to).kind).id;
      fields[name] = target
        ? field.type === 'reference'
          ? target
          : [target]
        : exampleValue(field, ++n);
    }
    const op: Create = { op: 'create', id: `example-${ops.length}`, kind: one.name, fields };
    ops.push(op);
    for (const rows of Object.values(one.rows ?? {}))
      create(schema.get(rows.kind).kind, { [rows.field]: op.id });
    return op;
  };
  const own = create(kind);
  return { ops, own, id: own.id, fields: own.fields };
}

/** An edit to the last field that is typed in, which no rule across fields stands against. */
export function exampleEdit(kind: Kind) {
  const { id, fields } = exampleOf(kind);
  const [name, field] =
    Object.entries(kind.fields).findLast(
      ([, one]) => !isLink(one) && !one.internal && one.type !== 'flag'
    ) ?? [];
  if (!name || !field) return undefined;
  const value = [21, 22]
    .map((n) => exampleValue(field, n))
    .find((one) => !sameValue(one, fields[name]));
  return { id, wanted: { ...fields, [name]: value } };
}
