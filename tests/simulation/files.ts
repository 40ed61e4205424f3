// The files that people add, and their way between a device and the server.
import type { FileTransport } from '$lib/device/files/file-transport';
import { attachmentKindOn } from '$lib/model/files/attachment';
// Loading it on demand would take a turn of the event loop, which a history does not control.
import '$lib/model/files/digest';
import { PIECE_BYTES } from '$lib/model/files/protocol';
import type { Operation } from '$lib/model/mutation';
import type { StoredRecord } from '$lib/model/record';
import { fileFields, noise, pictureFields } from '../support/files';
import type { Dice } from './dice';
import type { Network } from './network';
import type { Pane } from './pane';

/** Few, so that the same bytes often meet. One takes two pieces. */
const CONTENTS = [0, 10, 20, 30, 40, PIECE_BYTES + 1].map((size) => noise(size, `${size}`));

/** Reading a real Blob takes a turn of the event loop, which a history does not control. */
const asBlob = (bytes: Buffer) => ({
  size: bytes.length,
  slice: (start, end) => ({
    arrayBuffer: async () => new Uint8Array(bytes.subarray(start, end)).buffer
  })
});

/** Stores a file or a picture, and returns what attaches it. */
export async function newFile(
  { replica, files }: Pane,
  host: StoredRecord,
  id: string,
  dice: Dice
): Promise<Operation> {
  const kind = attachmentKindOn(replica.reader.schema.get(host.kind).kind);
  const bytes = CONTENTS[dice.below(CONTENTS.length)];
  const thumbnail = (kind.anonymous || dice.below(2)) && noise(5, `thumbnail of ${bytes.length}`);
  if (thumbnail) await files.store(asBlob(thumbnail));
  await files.store(asBlob(bytes), 'Picture');
  const fields = thumbnail
    ? pictureFields(host.id, bytes, thumbnail, { name: 'Picture' })
    : fileFields(host.id, bytes);
  return { op: 'create', id, kind: kind.name, fields };
}

export const overNetwork = (
  network: Network,
  device: number,
  server: FileTransport
): FileTransport => ({
  beginUpload: (...args) => network.call(device, () => server.beginUpload(...args)),
  sendPiece: (...args) => network.call(device, () => server.sendPiece(...args)),
  fetchPiece: (...args) => network.call(device, () => server.fetchPiece(...args))
});
