import { membersOf, type StoredRecord } from '../record';
import { resolve, type RecordSource } from '../source';
import { listKind, ownKey } from './keys';
import { dependentOn, fieldsOn, ownChoice, ownField, ownList } from './kinds';

/** What would lose something with a definition: records, and a list's fields. The trash counts. */
export function usersOf(source: RecordSource, definition: StoredRecord): StoredRecord[] {
  const { id, kind, fields } = definition;
  if (kind === ownList.name) {
    const records = source.find(dependentOn(listKind(id)), '');
    return [...source.find(fieldsOn, listKind(id)), ...records.filter((one) => !one.into)];
  }
  if (kind === ownField.name) {
    const records = source.find(dependentOn(String(fields.kind)), '');
    return records.filter((one) => one.fields[ownKey(id)] !== undefined);
  }
  const field = kind === ownChoice.name ? source.get(String(fields.field)) : undefined;
  if (!field) return [];
  return usersOf(source, field).filter((one) =>
    membersOf(one.fields[ownKey(field.id)]).some((member) => resolve(source, member)?.id === id)
  );
}
