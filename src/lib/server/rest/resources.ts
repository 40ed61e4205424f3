// What kinds and their fields are called in the API.
import { listKind, ownKey } from '$lib/model/definitions/keys';
import { ownList } from '$lib/model/definitions/kinds';
import type { Field } from '$lib/model/fields';
import { fieldOf, type Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import { slugify } from '$lib/model/rules/slugs';
import type { Schema } from '$lib/model/schema';
import { nameKey } from '$lib/model/text';
import { ApiError } from './errors';

export const REST_PATH = '/api/v1';

export const isRestPath = (path: string): boolean => `${path}/`.startsWith(`${REST_PATH}/`);

/** The path of its pages. A kind without any has its plural, or its name if another has that. */
export function pathOf({ kinds }: Schema, kind: Kind): string {
  const wanted = (one: Kind): string => one.path ?? slugify(one.plural);
  const isShared = kinds.some(
    (other) => other.name !== kind.name && wanted(other) === wanted(kind)
  );
  return isShared && !kind.path ? kind.name : wanted(kind);
}

/** A list goes by its id, its slug or an earlier one, so that a rename breaks no script. */
export function kindAt(reader: Reader, path: string): Kind {
  const { schema } = reader;
  const list = path.startsWith('lists/') && reader.at(ownList, path.slice('lists/'.length));
  const kind = list
    ? schema.find(listKind(list.id))?.kind
    : schema.kinds.find((one) => pathOf(schema, one) === path);
  if (kind) return kind;
  throw new ApiError(
    404,
    `There is no such kind or list. ${REST_PATH}/openapi.json names them all.`
  );
}

export const notFound = ({ singular }: Kind): ApiError =>
  new ApiError(404, `There is no such ${singular} in this space.`);

export function recordAt(reader: Reader, kind: Kind, id: string): StoredRecord {
  const record = reader.get(kind, id);
  if (!record) throw notFound(kind);
  return record;
}

export type NamedField = [key: string, field: Field];

/** A built-in field goes by its key. So does an own one whose name is such a key. */
export const outwardName = (kind: Kind, [key, { own, label }]: NamedField, byId = false): string =>
  own && !byId && !fieldOf(kind, label) ? label : key;

export function fieldCalled(kind: Kind, name: string): NamedField | undefined {
  const all = Object.entries(kind.fields);
  return (
    all.find(([key]) => key === name || key === ownKey(name)) ??
    all.find(([, { own, label }]) => own && nameKey(label) === nameKey(name))
  );
}

export function noSuchField(kind: Kind, name: string): string {
  const names = Object.entries(kind.fields).map((named) => outwardName(kind, named));
  return `There is no field called “${name.slice(0, 100)}”. There are: ${names.join(', ')}.`;
}
