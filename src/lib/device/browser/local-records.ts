// The records that were made on this device without an account.
import { moveOutbox } from '../store/outbox';
import { Store } from '../store/store';
import type { Spaces } from './spaces';
import { storageName } from './workspace';

async function withLocalStore<T>(work: (store: Store) => Promise<T>): Promise<T> {
  const store = new Store(storageName());
  return work(store).finally(() => store.close());
}

export const hasLocalRecords = async (): Promise<boolean> =>
  (await withLocalStore(({ outbox }) => outbox.count())) > 0;

/** They go into the personal space, whichever is current. */
export function bringLocalRecords(spaces: Spaces): Promise<void> {
  return withLocalStore(async (local) => {
    if (!(await local.outbox.count())) return;
    const { replica, loop } = await spaces.workspace(spaces.personal);
    await replica.write((store) => moveOutbox(local, store, replica.space));
    loop?.wake();
  });
}
