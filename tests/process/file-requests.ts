import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { fileAddress } from '$lib/model/files/protocol';
import { contentOf, fileFields, sendFile } from '../support/files';
import { create, id, newPet } from '../support/operations';
import type { Visitor } from './visitor';

const unwrapped = ({ data, message }) => data ?? Promise.reject(new Error(message));

/** Each request goes to the next of these, as it would behind a load balancer. */
export function fileTransport(...visitors: Visitor[]) {
  let turn = 0;
  const next = () => visitors[turn++ % visitors.length];
  return {
    beginUpload: (file) => next().call('files.begin', file).then(unwrapped),
    sendPiece: ({ space, hash, size }, start, body) =>
      next()
        .send(`${fileAddress(space, hash)}?size=${size}&start=${start}`, { method: 'PUT', body })
        .then(unwrapped)
  };
}

/** Puts an attachment on a pet, without its bytes. */
export async function attach(visitor: Visitor, bytes: Buffer, name = randomUUID()) {
  await visitor.wire.send(newPet('rex'), create('attachment', name, fileFields(id('rex'), bytes)));
  return { space: visitor.account.space, ...contentOf(bytes) };
}

export async function upload(visitor: Visitor, bytes: Buffer, name?: string) {
  const file = await attach(visitor, bytes, name);
  await sendFile(fileTransport(visitor), file, bytes);
  return file;
}

export async function download(visitor: Visitor, { space, hash }, sending?) {
  const response = await visitor.open(fileAddress(space, hash), sending);
  return { status: response.statusCode, headers: response.headers, bytes: await buffer(response) };
}

/** The hashes that the server's records say it has. */
export const uploaded = async ({ wire }: Visitor) =>
  (await wire.download()).flatMap(({ uploaded = [] }) => uploaded).sort();
