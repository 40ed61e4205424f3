import { requireLogin, requireProtocol, type Caller } from '../api/procedures';
import { Rejection } from '../rejection';
import { spacesOf } from '../spaces/roster';
import type { Listener } from '../sync/notices';

/** A reader that has fallen this many events behind is dropped, not buffered for. */
const MOST_UNREAD = 100;

const encoder = new TextEncoder();

/** Server-sent events that say "something changed", and never what. */
export async function eventStream(caller: Caller): Promise<Response> {
  requireProtocol(caller);
  const login = await requireLogin(caller);
  const { notices, database } = caller.services;
  const shared = login.roster ? await database.alone((db) => spacesOf(db, login.account.id)) : [];
  if (!notices.hasRoomFor(login)) {
    throw new Rejection('TOO_MANY_REQUESTS', 'Too many event streams are open.');
  }

  let listener: Listener;
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      listener = {
        login,
        spaces: [login.account.space, ...shared],
        send(notice) {
          if ((controller.desiredSize ?? 0) < -MOST_UNREAD) return listener.close();
          controller.enqueue(encoder.encode(`data: ${JSON.stringify(notice ?? null)}\n\n`));
        },
        close() {
          notices.remove(listener);
          controller.close();
        }
      };
      notices.add(listener);
      listener.send();
    },
    cancel: () => notices.remove(listener)
  });

  return new Response(stream, {
    headers: {
      'content-type': 'text/event-stream',
      'cache-control': 'no-store, no-transform',
      // Asks nginx not to hold events back.
      'x-accel-buffering': 'no'
    }
  });
}
