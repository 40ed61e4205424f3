import { createMergeableStore } from 'tinybase';
import { createIndexedDbPersister } from 'tinybase/persisters/persister-indexed-db';
import { createWsSynchronizer } from 'tinybase/synchronizers/synchronizer-ws-client';

const store = createMergeableStore();
const persister = createIndexedDbPersister(store, 'bench');

export async function firstSync(address) {
  const synchronizer = await createWsSynchronizer(store, new WebSocket(address), 60);
  const arrived = new Promise((resolve) => store.addHasTableListener('song', resolve));
  void synchronizer.startSync();
  await arrived;
  await persister.save();
  return store.getRowIds('song').length;
}

export async function open() {
  await persister.load();
  return store.getRowIds('song').length;
}

export function edit(id, year) {
  store.setCell('song', id, 'year', year);
  return persister.save();
}
