import { limits } from '$lib/model/limits';
import { Rejection } from '../rejection';

/** Refuses a write that another site made the browser send, or that does not say where it is from. */
export function requireOwnOrigin(request: Request, site: URL): void {
  const origin = request.headers.get('origin');
  // A proxy that adds https need not have been declared: the same host over https is this site.
  if (origin === site.origin || origin === site.origin.replace(/^http:/, 'https:')) return;
  throw new Rejection(
    'FORBIDDEN',
    `This server takes changes only from pages at ${site.origin}. If it is behind a proxy, its operator must set ORIGIN.`
  );
}

const tooLarge = (): Rejection =>
  new Rejection(
    'PAYLOAD_TOO_LARGE',
    `The request is too large: at most ${limits.requestBytes / 1_000} kB.`
  );

/** The body as it arrives. What a loop leaves of it is for `discardUnread`. */
export async function* partsOf({ body }: Request): AsyncGenerator<Uint8Array> {
  const reader = body?.getReader();
  try {
    for (let part; (part = (await reader?.read())?.value);) yield part;
  } catch {
    // Phones lose their signal all the time, which is no fault of the server's.
    throw new Rejection('BAD_REQUEST', 'The request ended before all of it had arrived.');
  } finally {
    reader?.releaseLock();
  }
}

/** The request's body. Reading stops at the limit, whatever length was announced. */
export async function boundedBody(request: Request): Promise<Buffer<ArrayBuffer>> {
  if (Number(request.headers.get('content-length')) > limits.requestBytes) throw tooLarge();
  const parts: Uint8Array[] = [];
  let bytes = 0;
  for await (const part of partsOf(request)) {
    bytes += part.length;
    if (bytes > limits.requestBytes) throw tooLarge();
    parts.push(part);
  }
  return Buffer.concat(parts);
}

/**
 * Lets the rest of a refused request go by, unkept. Left unread, it would stall its connection, and
 * with it the next request that a browser or proxy sends there.
 */
export function discardUnread({ body }: Request): void {
  // It fails when the sender hangs up, which ends the matter just as well.
  if (body && !body.locked) body.pipeTo(new WritableStream()).catch(() => undefined);
}

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = Buffer.from('"\\[]{}');

/** Looks at the text, so that nothing recursive ever meets a deep value. */
export function requireShallow(json: Uint8Array): void {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) quoted = !quoted;
    else if (quoted) at += Number(byte === BACKSLASH);
    else if (byte === CLOSE_LIST || byte === CLOSE_MAP) depth--;
    else if ((byte === OPEN_LIST || byte === OPEN_MAP) && ++depth > limits.nesting) {
      const message = `The request is nested too deeply: at most ${limits.nesting} levels.`;
      throw new Rejection('BAD_REQUEST', message);
    }
  }
}
