import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** Less than this fits in one packet anyway. */
const SMALLEST_BYTES = 1_200;

/** Records are so alike that the fastest level gets nearly all there is to get. */
const LEVEL = 1;

export async function compressed(request: Request, response: Response): Promise<Response> {
  if (!/\bgzip\b/.test(request.headers.get('accept-encoding') ?? '')) return response;
  const body = await response.arrayBuffer();
  if (body.byteLength < SMALLEST_BYTES) return new Response(body, response);
  response.headers.set('content-encoding', 'gzip');
  return new Response(await promisify(gzip)(body, { level: LEVEL }), response);
}
