// Making SvelteKit's `Request` and its streams, and collecting them again, costs more than a push.
// So what devices ask for all day is answered on Node's own request, if nothing is unusual about it.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { finished } from 'node:stream';
import { resolveHTTPResponse } from '@trpc/server/http';
import { limits } from '$lib/model/limits';
import { API_PATH, EVENTS_PATH } from '$lib/model/protocol';
import type { Caller } from '../api/procedures';
import { faultName } from '../rejection';
import type { Services } from '../services';
import { answering } from './answers';
import { usualCaller } from './caller';
import { gzipped, isWorthCompressing } from './compress';
import { EVENT_HEADERS, sendEvents } from './events';
import { isOwnOrigin, requireShallow } from './guards';

/** A request on its way in. */
export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly address: string;
  /** The origin that it was sent to. */
  readonly site: string;
  /** Leaves it, unread, to SvelteKit. */
  passOn(): void;
}

type Route = (exchange: Exchange, caller: Caller, query: URLSearchParams) => Promise<void>;

/** Never settles if the sender hangs up first. */
function bodyOf(request: IncomingMessage): Promise<Buffer> {
  const parts: Buffer[] = [];
  return new Promise((resolve) => {
    request.on('data', (part: Buffer) => parts.push(part));
    request.on('end', () => resolve(Buffer.concat(parts)));
  });
}

const procedure =
  (path: string): Route =>
  async ({ request, response, site, passOn }, caller, query) => {
    const { method = '', headers } = request;
    const writes = method === 'POST';
    const fits = Number(headers['content-length']) <= limits.requestBytes;
    if (writes && !(fits && isOwnOrigin(headers.origin, site))) return passOn();

    const input = writes ? await bodyOf(request) : Buffer.from(query.get('input') ?? '');
    const answer = await resolveHTTPResponse({
      path,
      req: { method, headers, query, body: input.toString() },
      createContext: async () => (requireShallow(input), caller),
      ...answering(caller.services)
    });
    const { body = '' } = answer;
    const compresses = !writes && isWorthCompressing(headers['accept-encoding'], body.length);
    const sent = compresses ? await gzipped(body) : body;
    if (compresses) response.setHeader('content-encoding', 'gzip');
    response.setHeader('content-length', Buffer.byteLength(sent));
    response.writeHead(answer.status, answer.headers).end(sent);
  };

const events: Route = async ({ response, passOn }, caller) => {
  const write = (text: string): boolean =>
    (response.headersSent ? response : response.writeHead(200, EVENT_HEADERS)).write(text);
  // SvelteKit meets the same refusal, and words it.
  await sendEvents(caller, { write, end: () => response.end() }).then(
    (stop) => finished(response, stop),
    passOn
  );
};

const ROUTES = new Map([
  [`POST ${API_PATH}/sync.push`, procedure('sync.push')],
  [`GET ${API_PATH}/sync.pull`, procedure('sync.pull')],
  [`GET ${EVENTS_PATH}`, events]
]);

export function takeShortcut(services: Services, exchange: Exchange): void {
  const { request, response, address, passOn } = exchange;
  const [path = ''] = request.url?.split('?', 1) ?? [];
  const route = ROUTES.get(`${request.method} ${path}`);
  if (!route) return passOn();
  const query = new URLSearchParams(request.url?.slice(path.length));
  const caller = usualCaller(services, address, request.headers, query);
  if (!caller) return passOn();
  route(exchange, caller, query).catch((error) => {
    services.log('request failed', { fault: faultName(error) });
    response.destroy();
  });
}
