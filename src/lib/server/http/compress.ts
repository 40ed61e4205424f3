import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** Less than this fits in one packet anyway. */
const SMALLEST_BYTES = 1_200;

/** Records are so alike that the fastest level gets nearly all there is to get. */
const LEVEL = 1;

/** zlib goes back to the main thread each time that it has filled one. */
const CHUNK_BYTES = 256 * 1_024;

export async function compressed(request: Request, response: Response): Promise<Response> {
  const body = await response.arrayBuffer();
  const isAccepted = /\bgzip\b/.test(request.headers.get('accept-encoding') ?? '');
  if (!isAccepted || body.byteLength < SMALLEST_BYTES) return new Response(body, response);
  response.headers.set('content-encoding', 'gzip');
  const gzipped = await promisify(gzip)(body, { level: LEVEL, chunkSize: CHUNK_BYTES });
  return new Response(gzipped, response);
}
