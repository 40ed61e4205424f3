import { isLink, isPart } from './fields';
import type { Kind } from './kind';
import { partsOf } from './parts';
import { Reader } from './reader';
import type { Fields, RecordId, StoredRecord, Value } from './record';
import type { Schema } from './schema';
import { RecordTable } from './table';

/** All that anyone may know of a record. The id means something only within one reply. */
export interface PublicRecord {
  readonly id: RecordId;
  readonly kind: string;
  readonly fields: Fields;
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
    shown.set(record.id, { id, kind: kind.name, fields });
    for (const [name, field] of Object.entries(kind.fields)) {
      if (field.type === 'position') fields[name] = record.fields[name];
      if (!isLink(field)) continue;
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
  const stored = records.map((record) => ({ ...record, created: 0, updated: 0 }));
  const table = new RecordTable();
  for (const record of stored) table.put(record);
  return { reader: new Reader(schema, table), root: stored[0] as StoredRecord };
}
