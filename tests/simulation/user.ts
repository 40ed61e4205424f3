// What the person at a device does.
import { move } from '$lib/device/move';
import { missingRecords, putBack } from '$lib/device/sync/missing';
import type { Kind } from '$lib/model/kind';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import { witness } from '../support/school';
import type { Device } from './device';
import { Editor } from './edits';
import type { Pane } from './pane';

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
export async function edit({ saved, newId }: Device, pane: Pane, kinds: Kind[], seed: number) {
  const { replica, loop } = pane;
  const ops = new Editor(replica.reader, kinds, newId, seed).operations();
  const id = newId();
  const refusal = await replica.save([
    ...publication(replica.reader, kinds, seed),
    ...ops,
    { op: 'create', id, kind: witness.name, fields: {} }
  ]);
  if (refusal) return;
  saved.set(id, replica.space);
  loop.wake();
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
  const { id, refusal } = await move(from.replica, record, to.replica, newId);
  if (refusal) return;
  saved.set(id, to.replica.space);
  to.loop.wake();
}

export async function putAllBack({ replica, loop }: Pane) {
  await putBack(replica, await missingRecords(replica.store, replica.space));
  loop.wake();
}
