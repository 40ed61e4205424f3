// "Delete for good" must also reach the places where a device keeps old content.
import { v4 as randomId } from 'uuid';
import { isPurgedField } from '$lib/model/definitions/keys';
import { Layer } from '$lib/model/layer';
import { namesIn, type Change, type Operation } from '$lib/model/mutation';
import { isId, type Value } from '$lib/model/record';
import { applyMutation } from '$lib/model/rules/apply';
import { resolve, type RecordSource } from '$lib/model/source';
import { RecordTable } from '$lib/model/table';
import type { Replica } from '../replica';
import { eachInSlices } from '../slices';
import { inSpace, type Entry } from '../store/store';

const isPurged = (source: RecordSource, id: unknown): boolean =>
  isId(id) && resolve(source, id)?.state === 'purged';

export const holdsPurgedContent = (source: RecordSource, op: Operation): boolean =>
  ('fields' in op || 'changes' in op || 'field' in op) &&
  (isPurged(source, op.id) || namesIn(op).some((name) => isPurgedField(source, name)));

/** The operation without its values of purged fields. */
function withoutPurgedFields(source: RecordSource, op: Operation): Operation[] {
  const kept = <T>(all: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(Object.entries(all).filter(([name]) => !isPurgedField(source, name)));
  if ('fields' in op) return [{ ...op, fields: kept(op.fields) }];
  if ('changes' in op) return [{ ...op, changes: kept(op.changes) }];
  return 'field' in op && isPurgedField(source, op.field) ? [] : [op];
}

/** A create becomes a purge, so that resending it keeps the record from coming back. */
function withoutContent(source: RecordSource, op: Operation): Operation[] {
  if (!isPurged(source, op.id)) return withoutPurgedFields(source, op);
  return op.op === 'create' ? [{ op: 'purge', id: op.id }] : [];
}

/** Removes purged records' content from the log. Call it in a transaction. */
export async function eraseFromLog({ store, space, view }: Replica): Promise<void> {
  const gone = (op: Operation): boolean => holdsPurgedContent(view.confirmed, op);
  const rows = await store.log
    .where('[space+seq]')
    .between(...inSpace(space))
    .filter(({ mutations }) => mutations.some(({ ops }) => ops.some(gone)))
    .toArray();
  await store.log.bulkPut(
    rows.map((row) => ({
      ...row,
      mutations: row.mutations.map((mutation) => ({
        ...mutation,
        ops: mutation.ops.flatMap((op) => (gone(op) ? withoutContent(view.confirmed, op) : op))
      }))
    }))
  );
}

/** The operation as it would have been, had the purged records never existed. */
function withoutPurged(source: RecordSource, op: Operation): Operation[] {
  if (isPurged(source, op.id)) return [];
  const kept = (value: Value | null | undefined): Value | null => {
    if (Array.isArray(value)) return value.filter((member) => !isPurged(source, member));
    return isPurged(source, value) ? null : (value ?? null);
  };
  if ('fields' in op) {
    const fields = Object.entries(op.fields).map(([name, value]) => [name, kept(value)] as const);
    return [
      {
        ...op,
        fields: Object.fromEntries(fields.flatMap(([n, v]) => (v === null ? [] : [[n, v]])))
      }
    ];
  }
  if ('changes' in op) {
    const changes = Object.entries(op.changes).map(([name, { value, seen }]): [string, Change] => [
      name,
      { value: kept(value), seen: kept(seen) }
    ]);
    return [{ ...op, changes: Object.fromEntries(changes) }];
  }
  return 'values' in op
    ? [{ ...op, values: op.values.filter((id) => !isPurged(source, id)) }]
    : [op];
}

/**
 * Without an account, the outbox is all that there is. No server has seen it, so purged records
 * can be taken out of its history altogether, provided that the rest still applies.
 */
export async function eraseFromLocalOutbox(replica: Replica): Promise<void> {
  const { store, view, reader } = replica;
  const { state, waiting } = replica.snapshot;
  if (view.blocked.size) return;
  const before = [...waiting];
  const after: Entry[] = [];
  const replayed = new Layer(new RecordTable());
  let applies = true;
  await eachInSlices(before, (entry) => {
    const ops = entry.ops
      .flatMap((op) => withoutPurgedFields(view, op))
      .flatMap((op) => withoutPurged(view, op));
    applies &&= !applyMutation(replayed, ops, { schema: reader.schema, at: entry.time });
    if (ops.length) after.push({ ...entry, ops });
  });
  if (!applies) return;
  await replica.write(() =>
    store.applyReply(state, async () => {
      // An entry saved or moved meanwhile may depend on what would be taken out.
      const keys = await store.outbox.toCollection().primaryKeys();
      if (keys.length !== before.length || keys.at(-1) !== before.at(-1)?.n) return {};
      await store.outbox.clear();
      await store.chunks.clear();
      await store.outbox.bulkPut(after);
      return { epoch: randomId() };
    })
  );
}
