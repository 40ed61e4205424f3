import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Log } from '$lib/server/log';

/** Requests still under way by then are cut off. They are safe to repeat, and devices do. */
const GRACE_MS = 5_000;

/** Before the ten seconds after which Docker kills a process. */
const LATEST_MS = 9_000;

/** The app is a bundle of its own, which listens for these. */
const tellApp = (event: 'satchel:stopping' | 'sveltekit:shutdown'): boolean =>
  (process as NodeJS.EventEmitter).emit(event);

/** On a signal: takes no more connections, ends the streams, finishes requests, closes the database. */
export function stopOnSignal(server: Server, log: Log): void {
  let underWay = 0;
  server.on('request', (_: IncomingMessage, response: ServerResponse) => {
    underWay++;
    response.once('close', () => void underWay--);
  });

  const stop = (signal: string): void => {
    if (!server.listening) return;
    log('stopping', { signal }, 'info');
    server.close();
    const deadline = performance.now() + GRACE_MS;
    const draining = setInterval(() => {
      // Repeated, since a request under way may yet open a stream.
      tellApp('satchel:stopping');
      if (underWay && performance.now() < deadline) return;
      clearInterval(draining);
      server.closeAllConnections();
      tellApp('sveltekit:shutdown');
      process.once('exit', () => log('stopped', {}, 'info'));
    }, 10);
    // The database may hang, or a connection may be stuck in its TLS handshake.
    setTimeout(() => process.exit(), LATEST_MS).unref();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
}
