import { json } from '@sveltejs/kit';
import { FILES_PATH } from '$lib/model/files/protocol';
import { spaceFile } from '$lib/model/wire';
import { requireLogin, requireProtocol, type Caller } from '../api/procedures';
import { fileFor, fileResponse } from '../files/download';
import { Upload } from '../files/upload';
import { Rejection } from '../rejection';
import { boundedBody } from './guards';

/** Bytes do not fit in a procedure's JSON. GET reads a file, and PUT sends one piece of it. */
export async function filesResponse(caller: Caller, request: Request, url: URL): Promise<Response> {
  requireProtocol(caller);
  const { account } = await requireLogin(caller);
  const [, space, hash] = /^\/([^/]+)\/([^/]+)$/.exec(url.pathname.slice(FILES_PATH.length)) ?? [];
  const number = (name: string): number => Number(url.searchParams.get(name));
  const { data: file } = spaceFile.safeParse({ space, hash, size: number('size') });
  if (!file) throw new Rejection('BAD_REQUEST', 'That is not the address of a file.');

  const { services } = caller;
  if (request.method === 'GET' || request.method === 'HEAD') {
    return fileResponse(
      services,
      await fileFor(services, account.id, file.space, file.hash),
      request
    );
  }
  if (request.method !== 'PUT') throw new Rejection('METHOD_NOT_SUPPORTED', 'Use GET or PUT.');
  const upload = new Upload(services, account.id, file);
  const data = await upload.receive(number('start'), await boundedBody(request));
  return json({ result: { data } }, { headers: { 'cache-control': 'no-store' } });
}
