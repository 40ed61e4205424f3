import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** Less than this fits in one packet anyway. */
const SMALLEST_BYTES = 1_200;

/** Records are so alike that the fastest level gets nearly all there is to get. */
const LEVEL = 1;

/** zlib goes back to the main thread each time that it has filled one. */
const CHUNK_BYTES = 256 * 1_024;

export const isWorthCompressing = (accepted: string | null | undefined, bytes: number): boolean =>
  bytes >= SMALLEST_BYTES && /\bgzip\b/.test(accepted ?? '');

export const gzipped = (body: string | ArrayBuffer): Promise<Buffer<ArrayBuffer>> =>
  promisify(gzip)(body, { level: LEVEL, chunkSize: CHUNK_BYTES });

export async function compressed(request: Request, response: Response): Promise<Response> {
  const body = await response.arrayBuffer();
  if (!isWorthCompressing(request.headers.get('accept-encoding'), body.byteLength)) {
    return new Response(body, response);
  }
  response.headers.set('content-encoding', 'gzip');
  return new Response(await gzipped(body), response);
}
