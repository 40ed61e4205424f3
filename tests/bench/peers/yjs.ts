import { IndexeddbPersistence } from 'y-indexeddb';
import { WebsocketProvider } from 'y-websocket';
import { Doc } from 'yjs';

const doc = new Doc();

export async function firstSync(address) {
  const persistence = new IndexeddbPersistence('bench', doc);
  const provider = new WebsocketProvider(address, 'yjs', doc);
  await Promise.all([
    persistence.whenSynced,
    new Promise((resolve) => provider.once('sync', resolve))
  ]);
  // It has no event for "stored", but a read waits for the writes before it.
  const read = persistence.db.transaction(persistence.db.objectStoreNames);
  await new Promise((resolve) => (read.oncomplete = resolve));
  return doc.getMap('song').size;
}

export async function open() {
  await new IndexeddbPersistence('bench', doc).whenSynced;
  return doc.getMap('song').size;
}
