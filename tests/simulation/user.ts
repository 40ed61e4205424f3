// What the person at a device does.
import { move } from '$lib/device/move';
import { missingRecords, putBack } from '$lib/device/sync/missing';
import { ownField } from '$lib/model/definitions/kinds';
import { ATTACHMENT_KINDS, takesFiles } from '$lib/model/files/attachment';
import type { Kind } from '$lib/model/kind';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import { shown } from '../support/definitions';
import { schema, witness } from '../support/school';
import { notRefusedOverDefinitions } from './checks/refusals';
import { copyHasOwnValues } from './checks/own-values';
import { Definer } from './definition-edits';
import type { Device } from './device';
import { Dice } from './dice';
import { Editor } from './edits';
import { newFile } from './files';
import type { Pane } from './pane';
import { valueEdit } from './value-edits';

function anyRecord(reader: Reader, kinds: readonly Kind[], choice: number) {
  const records = kinds.flatMap((kind) => reader.all(kind));
  return records.sort((a, b) => (a.id < b.id ? -1 : 1))[choice % records.length];
}

function publication(reader: Reader, kinds: readonly Kind[], choice: number): Operation[] {
  const publishable = kinds.filter((kind) => kind.publishable);
  const record = choice % 4 ? undefined : anyRecord(reader, publishable, choice >> 2);
  return record ? [{ op: record.published ? 'unpublish' : 'publish', id: record.id }] : [];
}

/** Each mutation also creates a witness, which is on the server exactly if the mutation is. */
async function save({ saved, newId }: Device, { replica, loop }: Pane, ops: Operation[]) {
  const id = newId();
  const refusal = await replica.save([
    ...ops,
    { op: 'create', id, kind: witness.name, fields: {} }
  ]);
  if (refusal) return;
  saved.set(id, replica.space);
  loop.wake();
  return true;
}

/** Adds a file to a record, or deletes one for good. */
export async function editFiles(device: Device, pane: Pane, kinds: Kind[], seed: number) {
  const { reader, space } = pane.replica;
  const dice = new Dice(seed);
  const doomed = !dice.below(5) && anyRecord(reader, ATTACHMENT_KINDS, seed);
  if (doomed)
    return save(device, pane, [
      { op: 'delete', id: doomed.id },
      { op: 'purge', id: doomed.id }
    ]);
  const host = anyRecord(reader, kinds.filter(takesFiles), seed);
  if (!host) return edit(device, pane, kinds, seed);
  const op = await newFile(pane, host, device.newId(), dice);
  if (await save(device, pane, [op])) device.attached.set(op.id, space);
}

export function edit(device: Device, pane: Pane, kinds: Kind[], seed: number) {
  const { reader } = pane.replica;
  const ops = new Editor(reader, kinds, device.newId, new Dice(seed)).operations();
  return save(device, pane, [...publication(reader, kinds, seed), ...ops]);
}

/** The kinds that get own fields: a built-in one, and the lists that the tab shows. */
export const hostsIn = ({ replica }: Pane, host: Kind) => [
  host,
  ...replica.reader.schema.kinds.filter(({ list }) => list).map(({ name }) => schema.get(name).kind)
];

function fillIn(device: Device, pane: Pane, host: Kind, dice: Dice) {
  const { reader, view } = pane.replica;
  const ops = valueEdit(reader, hostsIn(pane, host), device.newId, dice);
  notRefusedOverDefinitions(ops, view.refusalOf(ops));
  return save(device, pane, ops);
}

const definer = ({ newId }: Device, pane: Pane, host: Kind, dice: Dice) =>
  new Definer(pane.replica.reader, hostsIn(pane, host), newId, dice);

/** A few saves in a row: of definitions, of own values, and of the records that hold them. */
export async function editOwn(device: Device, pane: Pane, host: Kind, seed: number) {
  const dice = new Dice(seed);
  for (let count = 1 + dice.below(3); count--;) {
    const choice = dice.below(10);
    if (choice < 4) await save(device, pane, definer(device, pane, host, dice).anyChange());
    else if (choice < 9) await fillIn(device, pane, host, dice);
    else await edit(device, pane, hostsIn(pane, host), dice.below(2 ** 31));
  }
}

/** A list, some fields and some values, so that there is something to disagree about. */
export async function setUp(device: Device, pane: Pane, host: Kind, seed: number) {
  const dice = new Dice(seed);
  const next = () => definer(device, pane, host, dice);
  if (dice.below(2)) await save(device, pane, next().newList());
  for (let count = 3; count--;) await save(device, pane, next().newField());
  for (let count = 2; count--;) await fillIn(device, pane, host, dice);
}

/** The copy is the witness of a move. */
export async function moveOne(
  { saved, newId }: Device,
  [from, to]: Pane[],
  kinds: Kind[],
  choice: number
) {
  const record = anyRecord(from.replica.reader, kinds, choice);
  if (!record) return;
  const [source, destination] = [from.replica.reader, to.replica.reader];
  const { fields } = source.schema.get(record.kind).kind;
  const totals = Object.values(fields)
    .filter(({ type }) => type === 'total')
    .map(({ label }) => label);
  const labels = Object.keys(shown(source, record.id)).filter((label) => !totals.includes(label));
  const present = destination.stored(ownField);
  const { id, refusal } = await move(
    from.replica,
    record,
    to.replica,
    newId,
    false,
    from.files?.lenderTo(to.files)
  );
  notRefusedOverDefinitions([], refusal);
  if (refusal) return;
  const copy = to.replica.snapshot.waiting.find(({ ops }) => ops.some((op) => op.id === id));
  if (copy) copyHasOwnValues(labels, present, copy.ops, id);
  saved.set(id, to.replica.space);
  to.loop.wake();
}

export async function putAllBack({ replica, loop }: Pane) {
  const refusal = await putBack(replica, await missingRecords(replica.store, replica.space));
  notRefusedOverDefinitions([], refusal);
  loop.wake();
}
