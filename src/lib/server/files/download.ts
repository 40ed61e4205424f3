import type { Hash } from '$lib/model/files/attachment';
import { OPAQUE } from '$lib/model/files/media-type';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { Queries, Tables } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { spaceFor } from '../sync/spaces';
import type { ByteRange } from './file-store';

export type StoredFile = Tables['files'];

const missing = (): Rejection =>
  new Rejection('NOT_FOUND', 'The server does not have this file.', { reason: 'file-missing' });

export const storedFile = (
  db: Queries,
  space: SpaceId,
  hash: Hash
): Promise<StoredFile | undefined> =>
  db
    .selectFrom('files')
    .selectAll()
    .where('space', '=', space)
    .where('hash', '=', hash)
    .executeTakeFirst();

/** Membership is asked first, so a hash tells an outsider nothing. */
export function fileFor(
  { database }: Services,
  account: AccountId,
  space: SpaceId,
  hash: Hash
): Promise<StoredFile> {
  return database.read(async (db) => {
    await spaceFor(db, account, space);
    return (await storedFile(db, space, hash)) ?? Promise.reject(missing());
  });
}

/** Nothing for a header that is absent, or that HTTP lets a server ignore. It may be empty. */
function rangeIn(header: string | null, size: number): ByteRange | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size } : undefined;
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: last ? Math.min(size, Number(last) + 1) : size };
}

/** Streams a file, or the range that is asked for. Nothing in it can run on this origin. */
export async function fileResponse(
  { files, log }: Services,
  { size, type, object }: StoredFile,
  request: Request
): Promise<Response> {
  const isInline = /^(image|audio)\//.test(type);
  const headers = new Headers({
    'accept-ranges': 'bytes',
    'cache-control': 'no-store, no-transform',
    'content-disposition': isInline ? 'inline' : 'attachment',
    'content-security-policy': "default-src 'none'; sandbox",
    'content-type': isInline ? type : OPAQUE,
    'x-content-type-options': 'nosniff'
  });
  const range = rangeIn(request.headers.get('range'), size);
  if (range && range.start >= range.end) {
    headers.set('content-range', `bytes */${size}`);
    return new Response(null, { status: 416, headers });
  }
  const body = await files?.get(object, range);
  if (!body) {
    log('missing file', { object });
    throw missing();
  }
  headers.set('content-length', String(range ? range.end - range.start : size));
  if (range) headers.set('content-range', `bytes ${range.start}-${range.end - 1}/${size}`);
  if (request.method === 'HEAD') await body.cancel();
  return new Response(request.method === 'HEAD' ? null : body, {
    status: range ? 206 : 200,
    headers
  });
}
