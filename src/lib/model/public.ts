import { ownKey } from './definitions/keys';
import { ownChoice, ownField } from './definitions/kinds';
import { readAs, textsOf } from './definitions/reading';
import { readerOf } from './definitions/space-schema';
import { isLink, isPart } from './fields';
import type { Kind } from './kind';
import { partsOf } from './parts';
import type { Reader } from './reader';
import { membersOf, type Fields, type RecordId, type StoredRecord, type Value } from './record';
import { withoutEmpty } from './recreate';
import type { Schema } from './schema';
import { RecordTable } from './table';

/** All that anyone may know of a record. The id means something only within one reply. */
export interface PublicRecord {
  readonly id: RecordId;
  readonly kind: string;
  readonly fields: Fields;
  readonly own?: readonly PublicValue[];
}

/** A value of an own field, with as much of the definition as it takes to show it. */
interface PublicValue {
  readonly definition: Fields;
  readonly value: Value;
}

/** Choices are given as text. Links and totals would tell of other records, and are never public. */
function publicValues(reader: Reader, kind: Kind, record: StoredRecord): PublicValue[] {
  return Object.entries(kind.fields).flatMap(([key, field]) => {
    const definition = field.own?.isPublic && reader.get(ownField, field.own.id);
    if (!definition || isLink(field) || field.type === 'total') return [];
    const { name, type, unit, currency, decimals, position } = definition.fields;
    const { value } = readAs(reader, field, record.fields[key]);
    // What it holds from its time as a link is still the name of another record, also where a
    // restore has lost that it ever was one.
    const namesRecord = membersOf(record.fields[key]).some((id) => {
      const other = reader.source.get(id);
      return other && other.kind !== ownChoice.name;
    });
    if (value === undefined || namesRecord) return [];
    const shared = withoutEmpty({ name, type, unit, currency, decimals, position });
    if (!('choices' in field)) return { definition: shared, value };
    return {
      definition: { ...shared, type: 'text' },
      value: textsOf(reader, field, value).join(', ')
    };
  });
}

export const publicAddress = (username: string, { path }: Kind, slug: string): string =>
  `/u/${username}/${path}/${encodeURIComponent(slug)}`;

/** The public fields that hold a value of their own, and so need no other record. */
export function plainPublicFields(kind: Kind, { fields }: StoredRecord): Fields {
  const names = Object.entries(kind.fields)
    .filter(([name, field]) => kind.public?.includes(name) && !isLink(field) && name in fields)
    .map(([name]) => name);
  return Object.fromEntries(names.map((name) => [name, fields[name]]));
}

/**
 * A published record, first, with the parts and the linked records that declare public fields.
 * Nothing is taken out of a record here: what is public is put into a new one.
 */
export function publicRecords(reader: Reader, root: StoredRecord): PublicRecord[] {
  const kindOf = (record: StoredRecord): Kind => reader.schema.get(record.kind).kind;
  const isPublic = (record: StoredRecord): boolean => !!kindOf(record).public;
  const shown = new Map<RecordId, PublicRecord>();

  function show(record: StoredRecord): RecordId {
    const known = shown.get(record.id);
    if (known) return known.id;
    const kind = kindOf(record);
    const id = `public-${String(shown.size).padStart(6, '0')}`;
    const fields: Partial<Record<string, Value>> = { ...plainPublicFields(kind, record) };
    const own = record === root ? publicValues(reader, kind, record) : [];
    shown.set(record.id, { id, kind: kind.name, fields, ...(own.length && { own }) });
    for (const [name, field] of Object.entries(kind.fields)) {
      if (field.type === 'position') fields[name] = record.fields[name];
      if (!isLink(field) || field.own) continue;
      const isNamed = kind.public?.includes(name);
      const ids = reader
        .linked(record, name)
        .filter((other) => (isNamed ? isPublic(other) : isPart(field) && shown.has(other.id)))
        .map(show);
      if (ids.length) fields[name] = field.type === 'referenceSet' ? ids : ids[0];
    }
    return id;
  }

  function showWithParts(record: StoredRecord): void {
    show(record);
    for (const part of partsOf(reader, record)) if (isPublic(part)) showWithParts(part);
  }

  showWithParts(root);
  return [...shown.values()];
}

/** Reads public records as if they were a space. */
export function publicReader(
  schema: Schema,
  records: readonly PublicRecord[]
): { reader: Reader; root: StoredRecord } {
  const table = new RecordTable();
  const put = (id: RecordId, kind: string, fields: Fields): void =>
    table.put({ id, kind, fields, created: 0, updated: 0 });
  for (const { id, kind, fields, own = [] } of records) {
    const values = own.map(({ definition, value }, index) => {
      put(`${id}-${index}`, ownField.name, { ...definition, kind });
      return [ownKey(`${id}-${index}`), value];
    });
    put(id, kind, { ...fields, ...Object.fromEntries(values) });
  }
  return { reader: readerOf(schema, table), root: table.get(records[0]?.id ?? '') as StoredRecord };
}
