// Values as the API writes and reads them. They are as they are stored, but for own choices.
import { readField, valueField } from '$lib/model/definitions/totals';
import { isLink, isSet, pointsTo, valueProblem, type Field } from '$lib/model/fields';
import { inLetters } from '$lib/model/fields/text';
import type { Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import {
  isEmpty,
  membersOf,
  type RecordId,
  type StoredRecord,
  type Value
} from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import { invalid } from './errors';
import { fieldCalled, noSuchField, outwardName, type NamedField } from './resources';

export interface Item {
  readonly id: RecordId;
  readonly fields: Readonly<Record<string, Value>>;
  /** Own values that are not of their field's present type, as text. */
  readonly misfits?: Readonly<Record<string, string>>;
}

/** A value as the pages would show it: in its present type, and without links into the trash. */
export function shownValue(
  reader: Reader,
  record: StoredRecord,
  named: NamedField
): Value | undefined {
  const [key, field] = named;
  if (field.own || !isLink(field)) return readField(reader, record, named).value;
  const ids = reader.linked(record, key).map(({ id }) => id);
  return isSet(field) ? ids : ids[0];
}

function withChoiceNames(field: Field, value: Value): Value {
  if (!field.own || !('choices' in field)) return value;
  const nameOf = (id: string): string => field.choices[id] ?? id;
  return Array.isArray(value) ? value.map(nameOf) : nameOf(String(value));
}

export function itemOf(reader: Reader, record: StoredRecord, byId: boolean): Item {
  const { kind } = reader.schema.get(record.kind);
  const fields: [string, Value][] = [];
  const misfits: [string, string][] = [];
  for (const named of Object.entries(kind.fields)) {
    const [name, value] = [outwardName(kind, named, byId), shownValue(reader, record, named)];
    const misfit = isEmpty(value) && readField(reader, record, named).misfit;
    if (misfit) misfits.push([name, misfit]);
    if (!isEmpty(value))
      fields.push([name, byId ? value : withChoiceNames(valueField(named[1]), value)]);
  }
  return {
    id: record.id,
    fields: Object.fromEntries(fields),
    ...(misfits.length && { misfits: Object.fromEntries(misfits) })
  };
}

/** One text as its field stores it. A choice goes by what is stored, its name or an earlier name. */
export function storedText(field: Field, text: string): string {
  if ('letters' in field) return inLetters(field, text);
  if (!('choices' in field) || Object.hasOwn(field.choices, text)) return text;
  const key = nameKey(text);
  const named = Object.entries(field.choices).find(([, name]) => nameKey(name) === key);
  return named?.[0] ?? field.spellings?.get(key) ?? text;
}

function storedValue(
  reader: Reader,
  field: Field,
  given: unknown,
  name: string
): Value | undefined {
  if (field.type === 'flag' && given !== null && typeof given !== 'boolean') {
    throw invalid(name, `${field.label} must be true or false.`);
  }
  const stored = (one: unknown): unknown =>
    typeof one === 'string' ? storedText(field, one) : one;
  const isNo = field.type === 'flag' && !given;
  // It is a `Value` only if the field has no problem with it.
  const value = (
    isNo ? null : Array.isArray(given) ? given.map(stored) : stored(given)
  ) as Value | null;
  const problem = valueProblem(field, value);
  if (problem) throw invalid(name, problem);
  if (!isLink(field)) return isEmpty(value) ? undefined : value;

  const targets = membersOf(value).map((id) => reader.ofAnyKind(id));
  if (targets.some((one) => !one || !pointsTo(field, reader.schema.get(one.kind).kind))) {
    const { plural } = reader.schema.get(field.to).kind;
    throw invalid(name, `${field.label} must be the id of one of this space’s ${plural}.`);
  }
  return isEmpty(value) ? undefined : value;
}

/**
 * A request's fields by their keys. One that is to be emptied is there, and undefined.
 * @param within goes before a field's name in an error.
 */
export function storedFields(
  reader: Reader,
  kind: Kind,
  given: object,
  within = ''
): Record<string, Value | undefined> {
  const fields: Record<string, Value | undefined> = {};
  for (const [name, value] of Object.entries(given)) {
    const [key, field] = fieldCalled(kind, name) ?? [];
    if (!key || !field) throw invalid(within + name, noSuchField(kind, name));
    if (Object.hasOwn(fields, key)) throw invalid(within + name, `${field.label} is given twice.`);
    // So that what was read can be sent back.
    if (field.type !== 'total') fields[key] = storedValue(reader, field, value, within + name);
  }
  return fields;
}
