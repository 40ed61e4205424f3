import { requireLogin, requireProtocol, type Caller } from '../api/procedures';
import { Rejection } from '../rejection';
import { spacesOf } from '../spaces/roster';
import type { Listener } from '../sync/notices';

const HEADERS = {
  'content-type': 'text/event-stream',
  'cache-control': 'no-store, no-transform',
  // Asks nginx not to hold events back.
  'x-accel-buffering': 'no'
};

/** A reader that has fallen further behind is dropped, not buffered for. */
const MOST_UNREAD = 100;

/** A stream of events that say "something changed" and, if that is asked for and small, what. */
export async function eventResponse(caller: Caller, withChanges = false): Promise<Response> {
  requireProtocol(caller);
  const login = await requireLogin(caller);
  const { notices, database } = caller.services;
  const shared = login.roster ? await database.alone((db) => spacesOf(db, login.account.id)) : [];
  if (!notices.hasRoomFor(login)) {
    throw new Rejection('TOO_MANY_REQUESTS', 'Too many event streams are open.');
  }

  let listener: Listener;
  const body = new ReadableStream<Uint8Array>({
    start(queue) {
      listener = {
        login,
        spaces: [login.account.space, ...shared],
        send(notice, changes) {
          const event = withChanges && changes ? { ...notice, changes } : (notice ?? null);
          queue.enqueue(Buffer.from(`data: ${JSON.stringify(event)}\n\n`));
          if ((queue.desiredSize ?? 0) <= -MOST_UNREAD) listener.close();
        },
        close() {
          notices.remove(listener);
          queue.close();
        }
      };
      notices.add(listener);
      listener.send();
    },
    cancel: () => notices.remove(listener)
  });
  return new Response(body, { headers: HEADERS });
}
