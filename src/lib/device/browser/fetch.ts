import { retryAfter } from '$lib/model/retry-after';
import { RequestFailed } from '../sync/transport';

/** A request is given up when nothing has been heard for this long. */
const SILENCE_MS = 10_000;

/** A browser does not report an upload's progress, so it is allowed the time of a very slow link. */
const UPLOAD_BYTES_PER_MS = 5;

/** Whether this is tRPC's envelope. Gateways answer in JSON too, in shapes of their own. */
function isOwnAnswer({ ok, headers, status }: Response, body: string): boolean {
  if (status === 413 || !headers.get('content-type')?.includes('json')) return false;
  return (
    body.startsWith(ok ? '{"result":{' : '{"error":{') && (ok || body.includes('"httpStatus"'))
  );
}

/** What an answer from something between the device and the server means. */
function foreignAnswer({ status, type, headers }: Response): RequestFailed {
  if (type === 'opaqueredirect') {
    const message = 'The network redirects Satchel elsewhere. It may want you to log in first.';
    return new RequestFailed('gate', message);
  }
  if (status === 413) {
    const message =
      'A change is too large to get through (413). A proxy in front of the server must allow 1 MB.';
    return new RequestFailed('too-large', message);
  }
  // 511 is what a captive portal should answer.
  if (status === 511 || (status < 500 && status !== 429)) {
    const message = `Something else answered for the server (${status}). The network may want you to log in first.`;
    return new RequestFailed('gate', message);
  }
  const retryAfterSeconds = status === 429 || status === 503 ? retryAfter(headers) : undefined;
  const message =
    status === 429
      ? 'The server asks for a pause (429).'
      : `The server is not available (${status}).${retryAfterSeconds ? ' It asks for a pause.' : ''}`;
  return new RequestFailed('proxy', message, { retryAfterSeconds });
}

/** Makes a request and reads its answer, for as long as something is heard. */
async function exchange<T>(
  url: RequestInfo | URL,
  init: RequestInit | undefined,
  abort: AbortController,
  read: (response: Response, onHeard: () => void) => Promise<T>
): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const allow = (ms: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => abort.abort(), ms);
  };
  try {
    const body = init?.body ?? '';
    const bytes = body instanceof ArrayBuffer ? body.byteLength : String(body).length;
    allow(SILENCE_MS + bytes / UPLOAD_BYTES_PER_MS);
    const response = await fetch(url, { ...init, redirect: 'manual', signal: abort.signal });
    return await read(response, () => allow(SILENCE_MS));
  } catch (error) {
    if (error instanceof RequestFailed) throw error;
    throw new RequestFailed(
      'offline',
      abort.signal.aborted ? 'The server did not answer in time.' : 'The server cannot be reached.'
    );
  } finally {
    clearTimeout(timer);
  }
}

async function ownAnswer(response: Response, onHeard: () => void): Promise<Response> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let body = '';
  for (let part; (part = (await reader?.read())?.value); onHeard()) body += part;
  if (!isOwnAnswer(response, body)) throw foreignAnswer(response);
  // A new Response would turn the text into bytes and back.
  return Object.assign(response, { json: async () => JSON.parse(body) as unknown });
}

/** `fetch` for the API. It ends in the server's whole answer, or in a `RequestFailed`. */
export const fetchAnswer = (
  url: RequestInfo | URL,
  init: RequestInit | undefined,
  abort: AbortController
): Promise<Response> => exchange(url, init, abort, ownAnswer);

/** What a file's address answers with: the range that was asked for, or what a procedure would. */
export function fetchFile<T>(url: string, init: RequestInit, abort: AbortController): Promise<T> {
  return exchange(url, init, abort, async (response, onHeard) => {
    if (response.status === 206) {
      const reader = response.body?.getReader();
      const parts: BlobPart[] = [];
      for (let part; (part = (await reader?.read())?.value); onHeard()) parts.push(part);
      return new Blob(parts).arrayBuffer();
    }
    const { result, error } = await (await ownAnswer(response, onHeard)).json();
    if (error) throw new RequestFailed('server', error.message, error.data);
    return result.data;
  });
}
