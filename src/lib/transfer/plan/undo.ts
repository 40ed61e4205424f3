import { isDefinition, ownField, ownList } from '$lib/model/definitions/kinds';
import { usersOf } from '$lib/model/definitions/usage';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import {
  differingFields,
  membersOf,
  sameValue,
  type Fields,
  type RecordId,
  type StoredRecord
} from '$lib/model/record';

export interface Undo {
  readonly ops: readonly Operation[];
  /** Imported records that stay, because something made since then uses them. */
  readonly kept: number;
  /** Imported records that go to the trash and not for good, because of an edit since then. */
  readonly trashed: number;
}

/** Puts a value back as it was, unless someone has changed it since. */
function reversal(reader: Reader, op: Operation): Operation[] {
  const record = reader.source.get(op.id);
  if (!record || record.state === 'purged' || record.state === 'merged') return [];
  // A field that has taken values as they were typed may still hold some.
  if (record.kind === ownField.name && op.op === 'add') return [];
  if (op.op === 'add') return [{ ...op, op: 'remove' }];
  if (op.op === 'remove') return [{ ...op, op: 'add' }];
  if (op.op !== 'update') return [];
  return Object.entries(op.changes)
    .filter(([name, { value }]) => sameValue(record.fields[name], value))
    .map(([name, { value, seen }]) => ({
      op: 'update',
      id: op.id,
      changes: { [name]: { value: seen, seen: value } }
    }));
}

function isEdited({ fields }: StoredRecord, imported: Fields = {}): boolean {
  return differingFields(fields, imported).length > 0;
}

function valuesSetBy(op: Operation): Fields {
  if (op.op === 'add') return { [op.field]: [...op.values] };
  if (op.op !== 'update') return op.op === 'create' ? op.fields : {};
  return Object.fromEntries(
    Object.entries(op.changes).map(([name, { value }]) => [name, value ?? undefined])
  );
}

/** The records, with the imported ones that they point to, and so on. */
function withTargets(
  reader: Reader,
  start: readonly StoredRecord[],
  imported: ReadonlyMap<RecordId, StoredRecord>
): Set<StoredRecord> {
  const reached = new Set(start);
  for (const record of reached) {
    for (const { name } of reader.schema.get(record.kind).links) {
      for (const id of membersOf(record.fields[name])) {
        const target = imported.get(id);
        if (target) reached.add(target);
      }
    }
  }
  return reached;
}

/** What takes back the operations of an import that were saved, sparing work done since. */
export function planUndo(saved: readonly Operation[], reader: Reader): Undo {
  const imported = new Map<RecordId, StoredRecord>();
  for (const op of saved) {
    const record = op.op === 'create' ? reader.source.get(op.id) : undefined;
    if (op.op !== 'create' || !record || (record.state && record.state !== 'deleted')) continue;
    imported.set(op.id, record);
  }
  // An own value may have been set in a step of its own, once what it points to was there.
  const asImported = new Map<RecordId, Fields>();
  for (const op of saved.filter(({ id }) => imported.has(id))) {
    asImported.set(op.id, { ...asImported.get(op.id), ...valuesSetBy(op) });
  }
  const edited = [...imported.values()].filter((one) => isEdited(one, asImported.get(one.id)));

  const completions = saved.filter((op) => op.op !== 'create' && !imported.has(op.id));
  const ownLinks = new Set(
    completions.flatMap((op) => {
      const values = op.op === 'update' ? Object.values(op.changes).map(({ value }) => value) : [];
      return (op.op === 'add' ? op.values : values).map((value) => `${op.id} ${value}`);
    })
  );
  const isUsed = ({ id, kind }: StoredRecord): boolean =>
    reader.schema
      .get(kind)
      .incoming.some(({ index }) =>
        reader.source
          .find(index, id)
          .some((user) => !imported.has(user.id) && !ownLinks.has(`${user.id} ${id}`))
      );
  const kept = withTargets(reader, [...imported.values()].filter(isUsed), imported);
  const spared = withTargets(reader, edited, imported);
  const filledIn = new Set(completions.map(({ id }) => id));
  const outlives = (user: StoredRecord, { kind }: StoredRecord): boolean =>
    imported.has(user.id)
      ? kept.has(user) || spared.has(user)
      : kind === ownList.name || !filledIn.has(user.id);
  // Choices, then fields, then lists: each stays for what stays and needs it.
  for (const definition of [...imported.values()].filter(isDefinition).reverse()) {
    if (usersOf(reader.source, definition).some((user) => outlives(user, definition)))
      kept.add(definition);
  }

  // A record that needs rows may not lose them first.
  const goesWithWhole = ({ kind, fields }: StoredRecord): boolean =>
    reader.schema.get(kind).parents.some(({ name, field }) => {
      const whole = imported.get(String(fields[name]));
      return whole && !kept.has(whole) && reader.schema.find(field.to)?.kind.rows;
    });

  const ops = completions.toReversed().flatMap((op) => reversal(reader, op));
  let trashed = 0;
  // Parts go before what they are part of, so that no purge has much to erase.
  for (const record of [...imported.values()].reverse()) {
    if (kept.has(record) || goesWithWhole(record)) continue;
    if (!record.state) ops.push({ op: 'delete', id: record.id });
    if (spared.has(record)) trashed++;
    else ops.push({ op: 'purge', id: record.id });
  }
  return { ops, kept: kept.size, trashed };
}
