import { requireLogin, requireProtocol, type Caller } from '../api/procedures';
import { Rejection } from '../rejection';
import { spacesOf } from '../spaces/roster';
import type { Listener } from '../sync/notices';

export const EVENT_HEADERS = {
  'content-type': 'text/event-stream',
  'cache-control': 'no-store, no-transform',
  // Asks nginx not to hold events back.
  'x-accel-buffering': 'no'
};

/** The body of a response that stays open. */
export interface Outlet {
  /** False if the reader has fallen far behind. It is then dropped, not buffered for. */
  write(text: string): boolean;
  end(): void;
}

/**
 * Sends events that say "something changed", and never what. It writes nothing if it rejects.
 * Resolves with what to call when the reader has gone.
 */
export async function sendEvents(caller: Caller, outlet: Outlet): Promise<() => void> {
  requireProtocol(caller);
  const login = await requireLogin(caller);
  const { notices, database } = caller.services;
  const shared = login.roster ? await database.alone((db) => spacesOf(db, login.account.id)) : [];
  if (!notices.hasRoomFor(login)) {
    throw new Rejection('TOO_MANY_REQUESTS', 'Too many event streams are open.');
  }

  const listener: Listener = {
    login,
    spaces: [login.account.space, ...shared],
    send(notice) {
      if (!outlet.write(`data: ${JSON.stringify(notice ?? null)}\n\n`)) listener.close();
    },
    close() {
      notices.remove(listener);
      outlet.end();
    }
  };
  notices.add(listener);
  listener.send();
  return () => notices.remove(listener);
}

const MOST_UNREAD = 100;

export async function eventResponse(caller: Caller): Promise<Response> {
  let queue: ReadableStreamDefaultController<Uint8Array>;
  const body = new ReadableStream({ start: (given) => void (queue = given), cancel: () => stop() });
  const stop = await sendEvents(caller, {
    write(text) {
      queue.enqueue(Buffer.from(text));
      return (queue.desiredSize ?? 0) > -MOST_UNREAD;
    },
    end: () => queue.close()
  });
  return new Response(body, { headers: EVENT_HEADERS });
}
