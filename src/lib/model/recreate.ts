import { isSet } from './fields';
import type { Kind } from './kind';
import type { Change, Operation } from './mutation';
import type { Reader } from './reader';
import { withRowsAtHand } from './needed-rows';
import { isEmpty, membersOf, sameValue, type Fields, type StoredRecord } from './record';
import { stampOf, stateStampOf } from './rules/stamps';

export const withoutEmpty = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value)));

/**
 * What turns the fields that someone saw into the ones that they want. Fields that are the same in
 * both are left alone, and so are set members, so that others' changes to them stay.
 */
export function editOperations(kind: Kind, id: string, seen: Fields, wanted: Fields): Operation[] {
  const changes: Record<string, Change> = {};
  const setChanges: Operation[] = [];
  for (const [name, field] of Object.entries(kind.fields)) {
    if (sameValue(seen[name], wanted[name])) continue;
    if (!isSet(field)) {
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
  const entries = Object.entries(kind.fields).map(([name, field]) => {
    if (!isSet(field)) return [name, (isNewer(name) ? copy : present).fields[name]];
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
  const all = schema.kinds.flatMap((kind) =>
    ordered
      .filter((copy) => copy.kind === kind.name)
      .flatMap((copy): Operation[] => {
        const { id, fields, state } = copy;
        const present = source.get(id);
        const ops: Operation[] = present
          ? editOperations(kind, id, present.fields, newerFields(kind, copy, present))
          : [{ op: 'create', id, kind: kind.name, fields }];
        if (state !== present?.state && (!present || stateStampOf(copy) > stateStampOf(present))) {
          ops.push({ op: state ? 'delete' : 'restore', id });
        }
        return ops;
      })
  );
  return withRowsAtHand(schema, all);
}
