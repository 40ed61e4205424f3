// The names by which records refer to definitions. Each holds an id, so a rename changes none.
import { membersOf, type RecordId, type StoredRecord, type Value } from '../record';
import { resolve, type RecordSource } from '../source';

const OWN = 'own_';
const LIST = 'list_';

/** Where a record keeps its value of an own field. */
export const ownKey = (field: RecordId): string => OWN + field;

export const isOwnKey = (name: string): boolean => name.startsWith(OWN);

export const fieldIdOf = (name: string): RecordId | undefined =>
  isOwnKey(name) ? name.slice(OWN.length) : undefined;

/** The kind that a list's records have. */
export const listKind = (list: RecordId): string => LIST + list;

export const listIdOf = (kind: string): RecordId | undefined =>
  kind.startsWith(LIST) ? kind.slice(LIST.length) : undefined;

/** The text with another id in each name of an own field or a list. */
export const withIds = (text: string, idFor: (id: RecordId) => RecordId): string =>
  text.replace(/\b(own_|list_)([0-9a-z-]+)/g, (_, prefix: string, id) => prefix + idFor(id));

/** What such names stand for now, after any merges of their definitions. */
export const currentName = (source: RecordSource, text: string): string =>
  withIds(text, (id) => resolve(source, id)?.id ?? id);

export const isPurgedField = (source: RecordSource, name: string): boolean =>
  isOwnKey(name) && resolve(source, name.slice(OWN.length))?.state === 'purged';

/** On an anonymous record, the set of own fields whose values its author lets others see. */
export const REVEALED = 'revealed';

/** Whether any trace of an own field is on the record. */
export const hasOwnValues = ({ fields, stamps, reviews }: StoredRecord): boolean =>
  Object.keys(fields).some(isOwnKey) ||
  (!!stamps && Object.keys(stamps).some(isOwnKey)) ||
  !!reviews?.some(({ field }) => isOwnKey(field));

/** The record with each text or id in its own values replaced, or left out where that gives none. */
export function withOwnMembers(
  record: StoredRecord,
  replace: (member: string) => string | undefined
): StoredRecord {
  const entries = Object.entries(record.fields).flatMap(
    ([name, value]): [string, Value | undefined][] => {
      if (!isOwnKey(name) || !membersOf(value).length) return [[name, value]];
      const members = [...new Set(membersOf(value).flatMap((member) => replace(member) ?? []))];
      return members.length ? [[name, Array.isArray(value) ? members : members[0]]] : [];
    }
  );
  return { ...record, fields: Object.fromEntries(entries) };
}

/** The record without the values, stamps and reviews of some fields. */
export function withoutFields(record: StoredRecord, goes: (name: string) => boolean): StoredRecord {
  const kept = <T>(all: Readonly<Record<string, T>>): Record<string, T> =>
    // The stamp of a set's member has the member after a colon.
    Object.fromEntries(Object.entries(all).filter(([key]) => !goes(key.split(':')[0] ?? '')));
  const reviews = record.reviews?.filter(({ field }) => !goes(field));
  return {
    ...record,
    fields: kept(record.fields),
    stamps: record.stamps && kept(record.stamps),
    reviews: reviews?.length ? reviews : undefined
  };
}
