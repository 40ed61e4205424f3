import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { causeOf } from '$lib/server/error-cause';
import { createLog, type Log } from '$lib/server/log';
import { version } from '../../package.json';
import { builtAppFile, loadApp } from './load-app';
import { readCertificate, type Certificate } from './certificate';
import { startupMessage } from './startup-message';
import { securityHeaders } from './security-headers';
import { logRequest } from './request-log';
import type { ServeOptions } from './serve-options';
import { stopOnSignal } from './shutdown';

/** SIGHUP makes it read a renewed certificate. If that fails, the old one stays. */
function secureServer({ cert, key }: Certificate, options: ServeOptions, log: Log): Server {
  const server = createSecureServer({ cert, key });
  process.on('SIGHUP', () => {
    try {
      const { details, ...renewed } = readCertificate(options) as Certificate;
      server.setSecureContext(renewed);
      log('certificate reloaded', { expires: details.validTo }, 'info');
    } catch (error) {
      log('certificate not reloaded', { cause: causeOf(error) });
    }
  });
  return server;
}

async function listen(server: Server, { port, host }: ServeOptions): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const message = `Cannot listen on port ${port} of ${host}: ${causeOf(error)}.`;
    throw new Error(`${message} Choose another with --port or --host.`, { cause: error });
  }
}

export async function serve(options: ServeOptions): Promise<void> {
  // On a large machine V8 lets garbage pile up to four times what is in use.
  setFlagsFromString('--heap-growing-percent=50');
  const log = createLog(options.logLevel);
  const headers = securityHeaders(builtAppFile('prerendered/shell.html'));
  const certificate = readCertificate(options);
  const server = certificate ? secureServer(certificate, options, log) : createServer();
  // Longer than the minute that proxies commonly keep an idle connection for.
  server.keepAliveTimeout = 65_000;

  // The port comes first: if an older server holds it, its database must not be migrated.
  const bound = await listen(server, options);
  const app = loadApp(options);
  server.on('request', (request, response) => {
    response.setHeaders(headers);
    logRequest(log, request, response);
    // If the app fails to load, the `await` below says why.
    app.then(
      (handle) => handle(request, response),
      () => response.destroy()
    );
  });
  await app;
  stopOnSignal(server, log);

  const { host, origin, data, databaseUrl, signUp } = options;
  const database = databaseUrl ? 'PostgreSQL' : 'SQLite';
  log('started', { version, host, port: bound.port, database, signUp }, 'info');
  const lines = startupMessage({ host, bound, origin, certificate: certificate?.details });
  console.log([...lines, `Its data is in ${databaseUrl ? database : resolve(data)}`].join('\n'));
}
