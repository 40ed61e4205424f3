// The edits on this device that are outside the account's database, as those made without one are.
import type { HeldFile } from '../files/file-database';
import { LOCAL_SPACE } from '../replica';
import { moveOutbox } from '../store/outbox';
import { Store } from '../store/store';
import { earlierDatabases } from './databases';
import type { Spaces } from './spaces';
import { storageName } from './workspace';

async function withStore<T>(name: string, work: (store: Store) => Promise<T>): Promise<T> {
  const store = new Store(name);
  return work(store).finally(() => store.close());
}

export const hasLocalRecords = async (): Promise<boolean> =>
  (await withStore(storageName(), ({ outbox }) => outbox.count())) > 0;

/** They go into the personal space, whichever is current. */
export function bringLocalRecords(spaces: Spaces): Promise<void> {
  return withStore(storageName(), async (local) => {
    if (!(await local.outbox.count())) return;
    const { replica, loop, files } = await spaces.workspace(spaces.personal);
    const { database, place } = files.options;
    const shareFiles = async (): Promise<HeldFile[]> => {
      const held = await database.filesOf('').toArray();
      const from = { account: '', space: LOCAL_SPACE };
      await database.share(
        from,
        held.map(({ hash }) => hash),
        place,
        Date.now()
      );
      return held;
    };
    await shareFiles();
    await replica.write((store) => moveOutbox(local, store, replica.space));
    // Again, for one that another tab has added in between.
    await database.drop((await shareFiles()).filter(({ state }) => state !== 'saving'));
    await files.sync.review();
    loop?.wake();
  });
}

/** A tab of the first release knows of no substitute, and goes on saving under the usual name. */
export async function bringStrayEdits({ connection, current }: Spaces): Promise<void> {
  if (!connection.account) return;
  for (const name of await earlierDatabases(storageName(connection.account.id))) {
    await withStore(name, async (stray) => {
      if (!(await stray.outbox.count()) || connection.isClosed) return;
      await current.replica.write((store) => moveOutbox(stray, store));
      connection.wake();
    });
  }
}
