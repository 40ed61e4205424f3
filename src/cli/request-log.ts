import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Log } from '$lib/server/log';
import { TRUSTED_HEADERS } from './proxy-headers';

/** A page's address holds a record's name or a secret, and so may any query. */
const pathOf = (url = ''): string =>
  /^\/(api\/files|api\/v1|api\/[\w./]{1,60}|healthz)/.exec(url)?.[0] ?? '(page)';

/** Logs a request when it ends: at `debug` if it went well, with its sender if it was turned away. */
export function logRequest(log: Log, request: IncomingMessage, response: ServerResponse): void {
  const { method, url, headers } = request;
  const start = performance.now();
  response.once('close', () => {
    const { statusCode: status } = response;
    const details = {
      method,
      path: pathOf(url),
      status,
      ms: Math.round(performance.now() - start)
    };
    if (status >= 500) log('request', details, 'error');
    else if (status < 400 || status === 404) log('request', details, 'debug');
    else log('request', { ...details, address: headers[TRUSTED_HEADERS.ADDRESS_HEADER] }, 'info');
  });
}
