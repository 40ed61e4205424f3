// Undoing is new work, which takes back only what is still as this person left it.
import { eachInSlices } from '$lib/device/slices';
import { currentName, isOwnKey } from '$lib/model/definitions/keys';
import { isDefinition } from '$lib/model/definitions/kinds';
import type { Change, Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import { differingFields, isEmpty, membersOf, sameValue } from '$lib/model/record';
import type { Fields, RecordId, StoredRecord, Value } from '$lib/model/record';
import { resolve } from '$lib/model/source';
import type { Effect, Trial } from './trial';

type Held = Value | undefined;

/** A value as it reads after any merges of the choices and records in it. */
function current({ source }: Reader, value: Held): Held {
  const now = (member: string): string => resolve(source, member)?.id ?? member;
  return Array.isArray(value) ? value.map(now) : typeof value === 'string' ? now(value) : value;
}

const nameNow = ({ source }: Reader, name: string): string =>
  isOwnKey(name) ? currentName(source, name) : name;

const isList = (value: Held): boolean => isEmpty(value) || Array.isArray(value);

/** The operations that put values back, and how many stay because they have changed since. */
function reverting(
  reader: Reader,
  { before, after }: Required<Effect>,
  { id, fields }: StoredRecord
): { ops: Operation[]; kept: number } {
  const changes: Record<string, Change> = {};
  const ops: Operation[] = [];
  let kept = 0;
  for (const name of differingFields(before.fields, after.fields)) {
    const field = nameNow(reader, name);
    const all = [before.fields[name], after.fields[name], fields[field]];
    const [was, mine, now] = all.map((value) => current(reader, value));
    if (all.every(isList)) {
      const only = (these: Held, those: Held): string[] =>
        membersOf(these).filter((one) => !membersOf(those).includes(one));
      const [added, removed] = [only(mine, was), only(was, mine)];
      if (added.length) ops.push({ op: 'remove', id, field, values: added });
      if (removed.length) ops.push({ op: 'add', id, field, values: removed });
    } else if (sameValue(now, mine)) {
      // Someone's change may also be on the server, and not here yet.
      changes[field] = { value: was ?? null, seen: fields[field] ?? null, onlyIfSeen: true };
    } else if (!sameValue(now, was)) kept++;
  }
  if (Object.keys(changes).length) ops.unshift({ op: 'update', id, changes });
  return { ops, kept };
}

function isUnchanged(reader: Reader, after: StoredRecord, now: StoredRecord): boolean {
  const read = ({ fields }: StoredRecord): Fields =>
    Object.fromEntries(
      Object.entries(fields).map(([name, value]) => [nameNow(reader, name), current(reader, value)])
    );
  return now.id === after.id && !differingFields(read(after), read(now)).length;
}

/** The records that some work made, and whether each goes when that is taken back. */
type Created = Map<RecordId, boolean>;

const parentsOf = ({ schema }: Reader, { kind, fields }: StoredRecord): RecordId[] =>
  schema.get(kind).parents.map(({ name }) => String(fields[name]));

function takeBackOne(trial: Trial, { before, after }: Effect, created: Created): number {
  const { reader } = trial;
  const now = resolve(reader.source, after.id);
  const attempt = (ops: Operation[]): number => Number(!!trial.add(ops));
  if (!now || now.state === 'purged') return 1;
  if (before && before.state === after.state) {
    const { ops, kept } = reverting(reader, { before, after }, now);
    return kept + attempt(ops);
  }
  if (after.state) return now.state ? attempt([{ op: 'restore', id: now.id }]) : 0;

  // A part goes out of sight with what it is a part of.
  if (now.state || parentsOf(reader, now).some((id) => created.has(id))) return 0;
  const isInUse =
    !before &&
    reader.schema
      .get(now.kind)
      .incoming.some(({ from, name }) =>
        reader.referring(from, name, now.id).some(({ id }) => !created.get(id))
      );
  if (isInUse) created.set(after.id, false);
  if (isInUse || !isUnchanged(reader, after, now)) return 1;
  return attempt([{ op: 'delete', id: now.id }]);
}

/**
 * Adds to the trial what takes the effects back. New records go to the trash. New choices and
 * fields stay, since others may have picked them up.
 * @returns how many values and records stay as they are.
 */
export async function takeBack(trial: Trial, effects: readonly Effect[]): Promise<number> {
  const own = effects.filter(({ after }) => after.state !== 'merged' && !isDefinition(after));
  const { reader } = trial;
  const created: Created = new Map();
  await eachInSlices(own, ({ before, after }) => {
    const now = !before && resolve(reader.source, after.id);
    if (!now || now.state) return;
    const hasParentThatStays = parentsOf(reader, now).some((id) => created.get(id) === false);
    created.set(after.id, !hasParentThatStays && isUnchanged(reader, after, now));
  });
  let kept = 0;
  await eachInSlices(own.toReversed(), (effect) => (kept += takeBackOne(trial, effect, created)));
  return kept;
}
