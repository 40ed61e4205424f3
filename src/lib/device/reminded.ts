// What the service worker does with "Done" on a notification, while the app may be closed.
import Dexie from 'dexie';
import { v7 as newId } from 'uuid';
import type { Notification } from '$lib/model/reminders';
import { deviceZone, timestampAt } from '$lib/model/zones';
import { Client } from './browser/client';
import { addEntry, entriesWith } from './store/outbox';
import { Store } from './store/store';

export type Destination = NonNullable<Notification['to']>;

/** Ends the ids of the mutations that were made here. */
const MARK = '-reminded';

/** Nothing is done if the account has logged out since, which must not bring its database back. */
async function inStore<T>(
  name: string,
  work: (store: Store) => Promise<T>
): Promise<T | undefined> {
  if (!(await Dexie.exists(name))) return undefined;
  const store = new Store(name);
  return work(store).finally(() => store.close());
}

/** Puts the record in the outbox, as the app would. False if the device no longer has the space. */
export async function saveDone(
  done: NonNullable<Notification['done']>,
  to: Destination
): Promise<boolean> {
  const { space, database } = to;
  const time = Date.now();
  const fields = { ...done.fields, [done.timeField]: timestampAt(time, deviceZone()) };
  const ops = [{ op: 'create', id: newId(), kind: done.kind, fields }] as const;
  const isSaved = await inStore(database, async (store) => {
    // A logout empties the database before it can be deleted.
    if (!(await store.spaces.count())) return false;
    await addEntry(store, { id: newId() + MARK, ops, time, space, status: 'waiting' });
    return true;
  });
  const tabs = new BroadcastChannel(database);
  tabs.postMessage(space);
  tabs.close();
  return !!isSaved;
}

/**
 * Sends what was saved here, so that the others know at once. It stays in the outbox: the app sends
 * it again, is given the same verdict, and deals with that as with any other.
 * @returns why the server did not accept the latest, if it did not.
 */
export async function sendDone({
  account,
  space,
  database
}: Destination): Promise<string | undefined> {
  const entries = await inStore(database, (store) =>
    entriesWith(store, space, 'waiting')
      .filter(({ id }) => id.endsWith(MARK))
      .toArray()
  );
  if (!entries?.length) return undefined;
  const mutations = entries.slice(-100).map(({ id, ops, at, resent }) => ({ id, ops, at, resent }));
  const reply = await new Client(account).push({ space, seen: null, mutations });
  const last = 'verdicts' in reply ? reply.verdicts.at(-1) : undefined;
  return last && 'refusal' in last ? last.refusal.message : undefined;
}
