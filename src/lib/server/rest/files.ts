// A record's files. Their bytes go through the same upload and download as a device's.
import { json } from '@sveltejs/kit';
import { attachment, takesFiles, type Attachment, type Content } from '$lib/model/files/attachment';
import { attachmentsOf } from '$lib/model/files/gallery';
import { checkedType } from '$lib/model/files/media-type';
import { PIECE_BYTES } from '$lib/model/files/protocol';
import { positionsAfter } from '$lib/model/positions';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import { withoutEmpty } from '$lib/model/recreate';
import { fileFor, fileResponse, storedFile } from '../files/download';
import { storeOf } from '../files/objects';
import { Upload } from '../files/upload';
import { requireRoom } from '../files/upload-checks';
import type { Call } from './call';
import { ApiError, badRequest } from './errors';
import type { Address } from './records';
import { kindAt, notFound, recordAt } from './resources';
import { pushOne, save } from './save';
import { SpaceView } from './space-view';
import { withSpooled } from './spool';

function hostAt(reader: Reader, { path, id }: Address): StoredRecord {
  const kind = kindAt(reader, path);
  if (!takesFiles(kind)) throw new ApiError(404, `A ${kind.singular} has no files.`);
  return recordAt(reader, kind, id);
}

function fileAt(reader: Reader, address: Address): Attachment {
  const file = attachmentsOf(reader, hostAt(reader, address)).find(({ id }) => id === address.file);
  if (!file) throw notFound(attachment);
  return file;
}

const read = <T>(call: Call, reading: (reader: Reader) => T): Promise<T> =>
  SpaceView.open(call, (view) => view.read(reading));

function described({
  id,
  fields: { name, caption, type, size, hash },
  uploaded
}: Attachment): object {
  return { id, name, caption, type, size, hash, uploaded: !!uploaded?.includes(hash) };
}

export async function listFiles(call: Call, address: Address): Promise<Response> {
  const files = await read(call, (reader) => attachmentsOf(reader, hostAt(reader, address)));
  return json({ items: files.map(described), next: null });
}

export async function getFile(call: Call, address: Address): Promise<Response> {
  const { services, account, space, request } = call;
  const { fields } = await read(call, (reader) => fileAt(reader, address));
  return fileResponse(services, await fileFor(services, account, space, fields.hash), request);
}

export async function deleteFile(call: Call, address: Address): Promise<Response> {
  await save(call, address.path, '', (reader) => [
    { op: 'delete', id: fileAt(reader, address).id }
  ]);
  return new Response(null, { status: 204 });
}

async function upload(
  { services, account, space }: Call,
  blob: Blob,
  content: Content
): Promise<void> {
  const sending = new Upload(services, account, { space, ...content });
  for (let state = await sending.begin(); !state.isStored;) {
    const piece = await blob.slice(state.received, state.received + PIECE_BYTES).arrayBuffer();
    state = await sending.receive(state.received, new Uint8Array(piece));
  }
}

/** What is wrong with the request, as far as that is known before its bytes are read. */
async function requireHost(call: Call, address: Address): Promise<void> {
  storeOf(call.services);
  if (!call.query.get('name'))
    throw badRequest('name', 'Say what the file is called, with ?name=.');
  if (call.request.headers.get('content-type')?.startsWith('multipart/')) {
    throw new ApiError(415, 'Send the file’s bytes as the body, not a form.');
  }
  const { anonymous } = await read(
    call,
    (reader) => reader.schema.get(hostAt(reader, address).kind).kind
  );
  if (!anonymous) return;
  throw new ApiError(
    422,
    'Add a picture to an anonymous record in the app, which removes what could name its author.'
  );
}

export async function addFile(call: Call, address: Address): Promise<Response> {
  const { services, request, query } = call;
  await requireHost(call, address);
  const file = await withSpooled(request, services.largestFile, async (blob, hash) => {
    const content = { hash, size: blob.size };
    const type = checkedType(new Uint8Array(await blob.slice(0, PIECE_BYTES).arrayBuffer()));
    await SpaceView.open(call, async ({ db, space }) => {
      if (!(await storedFile(db, space.id, hash)))
        await requireRoom(services, db, space, blob.size);
    });
    const id = await save(call, address.path, hash, (reader, _, id) => {
      const host = hostAt(reader, address);
      const [position] = positionsAfter(attachmentsOf(reader, host), 1);
      const names = { name: query.get('name') ?? '', caption: query.get('caption') ?? '' };
      const fields = withoutEmpty({ ...names, ...content, type, position, host: host.id });
      return [{ op: 'create', id, kind: attachment.name, fields }];
    });
    try {
      await upload(call, blob, content);
    } catch (error) {
      // A retry with the same key goes on with this attachment. Without one, its bytes never come.
      if (!request.headers.has('idempotency-key'))
        await pushOne(call, [
          { op: 'delete', id },
          { op: 'purge', id }
        ]);
      throw error;
    }
    return id;
  });
  return json(described(await read(call, (reader) => fileAt(reader, { ...address, file }))), {
    status: 201
  });
}
