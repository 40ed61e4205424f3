import { newIdFor } from '$lib/model/ids';
import { nameOf, type Kind } from '$lib/model/kind';
import type { Create } from '$lib/model/mutation';
import { protectedLinks } from '$lib/model/protected-parts';
import type { Reader } from '$lib/model/reader';
import type { Fields, RecordId, StoredRecord } from '$lib/model/record';
import { nameKey } from '$lib/model/text';

/** The record with this name, where names are unique. */
export function withName(reader: Reader, kind: Kind, name: string): StoredRecord | undefined {
  const key = reader.schema.get(kind.name).otherKeys.find((one) => one.name === 'name');
  return key
    ? reader.source.find(key.index, nameKey(name)).find(nameOf)
    : reader.withKey(kind, { name });
}

/** @param details are what a new record needs besides its name. */
export function findOrCreate(
  reader: Reader,
  kind: Kind,
  name: string,
  details?: Fields
): { id: RecordId; creation: Create[] } {
  // By the time that it syncs, the parent may have been renamed. A create finds it by name then.
  const isFoundLater = !kind.alsoUnique && protectedLinks(reader.schema.get(kind.name)).length;
  const known = isFoundLater ? undefined : withName(reader, kind, name);
  const id = known?.id ?? newIdFor(kind);
  const fields = { ...details, name: name.trim() };
  return { id, creation: known ? [] : [{ op: 'create', id, kind: kind.name, fields }] };
}
