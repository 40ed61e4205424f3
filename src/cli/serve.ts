import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { describeSender, TRUSTED_HEADERS } from './forwarding';
import { securityHeaders } from './headers';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly data: string;
  readonly origin?: string;
  readonly proxies: number;
}

/** A file of the built app, which lies beside the built command. */
const inApp = (path: string): URL => new URL(`../app/${path}`, import.meta.url);

/** adapter-node takes its settings from the environment, when it is first imported. */
async function loadApp({ data, origin }: ServeOptions): Promise<RequestListener> {
  Object.assign(process.env, TRUSTED_HEADERS, origin && { ORIGIN: origin }, {
    DATA_DIR: data,
    // The app has its own limit, with an answer that devices understand.
    BODY_SIZE_LIMIT: 'Infinity'
  });
  const app = (await import(/* @vite-ignore */ inApp('handler.js').href)) as {
    handler: RequestListener;
  };
  return app.handler;
}

/** Requests that are cut off are safe to repeat, and devices do repeat them. */
function stopOnSignal(server: Server): void {
  const stop = (): void => {
    server.close(() => (process as NodeJS.EventEmitter).emit('sveltekit:shutdown'));
    server.closeAllConnections();
  };
  process.once('SIGINT', stop).once('SIGTERM', stop);
}

export async function serve(options: ServeOptions): Promise<void> {
  const data = resolve(options.data);
  const headers = securityHeaders(inApp('prerendered/shell.html'));
  const app = await loadApp({ ...options, data });

  const server = createServer((request, response) => {
    response.setHeaders(headers);
    if (request.url === '/healthz') {
      response.writeHead(200, { 'content-type': 'text/plain', 'cache-control': 'no-store' });
      response.end('ok\n');
    } else {
      describeSender(request, options.proxies);
      app(request, response);
    }
  });
  // Longer than the minute that proxies commonly keep an idle connection for.
  server.keepAliveTimeout = 65_000;
  await once(server.listen(options.port, options.host), 'listening');
  stopOnSignal(server);

  const host = isIPv6(options.host) ? `[${options.host}]` : options.host;
  console.log(`Satchel is running at http://${host}:${(server.address() as AddressInfo).port}`);
  if (options.origin) console.log(`People reach it at ${options.origin}`);
  console.log(`Its data is in ${data}`);
}
