import {
  isOwnKey,
  isPurgedField,
  listIdOf,
  withoutFields,
  withOwnMembers
} from './definitions/keys';
import { isSet } from './fields';
import { attachmentsLast } from './files/attachment';
import { groupBy } from './groups';
import { fieldOf, type Kind } from './kind';
import type { Change, Operation } from './mutation';
import type { Reader } from './reader';
import { withRowsAtHand } from './needed-rows';
import { isEmpty, membersOf, sameValue, type Fields, type StoredRecord } from './record';
import { stampOf, stateStampOf } from './rules/stamps';
import { resolve } from './source';

export const withoutEmpty = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value)));

/** A kind's fields, and the own ones that the values have besides, as those in the trash. */
const namesIn = (kind: Kind, ...all: Fields[]): Set<string> =>
  new Set([...Object.keys(kind.fields), ...all.flatMap(Object.keys).filter(isOwnKey)]);

/** An own field may hold a value of an earlier type, which only an update replaces. */
function changesByMembers(kind: Kind, name: string, ...all: Fields[]): boolean {
  const field = fieldOf(kind, name);
  if (!isOwnKey(name)) return !!field && isSet(field);
  return all.every(({ [name]: value }) => isEmpty(value) || Array.isArray(value));
}

/**
 * What turns the fields that someone saw into the ones that they want. Fields that are the same in
 * both are left alone, and so are set members, so that others' changes to them stay.
 */
export function editOperations(kind: Kind, id: string, seen: Fields, wanted: Fields): Operation[] {
  const changes: Record<string, Change> = {};
  const setChanges: Operation[] = [];
  for (const name of namesIn(kind, seen, wanted)) {
    if (sameValue(seen[name], wanted[name])) continue;
    if (!changesByMembers(kind, name, seen, wanted)) {
      changes[name] = { value: wanted[name] ?? null, seen: seen[name] ?? null };
      continue;
    }
    const [before, after] = [membersOf(seen[name]), membersOf(wanted[name])];
    const removed = before.filter((member) => !after.includes(member));
    const added = after.filter((member) => !before.includes(member));
    if (removed.length) setChanges.push({ op: 'remove', id, field: name, values: removed });
    if (added.length) setChanges.push({ op: 'add', id, field: name, values: added });
  }
  return Object.keys(changes).length ? [{ op: 'update', id, changes }, ...setChanges] : setChanges;
}

/** The fields of `copy`, except those that `present` has had written since. */
function newerFields(kind: Kind, copy: StoredRecord, present: StoredRecord): Fields {
  const isNewer = (field: string, member?: string): boolean =>
    stampOf(copy, field, member) >= stampOf(present, field, member);
  const entries = [...namesIn(kind, copy.fields, present.fields)].map((name) => {
    if (!changesByMembers(kind, name, copy.fields, present.fields))
      return [name, (isNewer(name) ? copy : present).fields[name]];
    const members = new Set([copy, present].flatMap(({ fields }) => membersOf(fields[name])));
    const stays = (member: string): boolean =>
      membersOf((isNewer(name, member) ? copy : present).fields[name]).includes(member);
    return [name, [...members].filter(stays)];
  });
  return Object.fromEntries(entries) as Fields;
}

/** What brings back copies of records, under their own ids, without undoing anything newer. */
export function operationsToReach(
  { schema, source }: Reader,
  copies: readonly StoredRecord[]
): readonly Operation[] {
  // Those in the trash go first, since they may share a unique key with a live one.
  const ordered = copies.toSorted((a, b) => Number(!a.state) - Number(!b.state));
  const byKind = groupBy(ordered, ({ kind }) => kind);
  const kinds = [
    ...schema.builtIn.storedKinds.map(({ name }) => name),
    ...[...byKind.keys()].filter(listIdOf)
  ].sort(attachmentsLast);

  // Own links may point to any kind, and so own values wait until every record is there.
  const [first, last]: [Operation[], Operation[]] = [[], []];
  for (const stored of kinds.flatMap((name) => byKind.get(name) ?? [])) {
    const copy = withOwnMembers(
      withoutFields(stored, (name) => isPurgedField(source, name)),
      (member) => (resolve(source, member)?.state === 'purged' ? undefined : member)
    );
    const [{ id, state }, { kind }] = [copy, schema.get(copy.kind)];
    const present = source.get(id);
    const seen = present?.fields ?? withoutFields(copy, isOwnKey).fields;
    const wanted = present ? newerFields(kind, copy, present) : copy.fields;
    const [builtIn, own] = [false, true].map((isOwn) => {
      const only = (fields: Fields): Fields =>
        Object.fromEntries(Object.entries(fields).filter(([name]) => isOwnKey(name) === isOwn));
      return editOperations(kind, id, only(seen), only(wanted));
    }) as [Operation[], Operation[]];
    if (!present) first.push({ op: 'create', id, kind: kind.name, fields: seen });
    first.push(...builtIn);
    last.push(...own);
    if (state !== present?.state && (!present || stateStampOf(copy) > stateStampOf(present))) {
      first.push({ op: state ? 'delete' : 'restore', id });
    }
  }
  return withRowsAtHand(schema, [...first, ...last]);
}
