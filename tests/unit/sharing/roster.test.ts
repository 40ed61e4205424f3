import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { expect, test } from 'vitest';
import { storeRoster } from '$lib/device/store/roster';
import { Store } from '$lib/device/store/store';

const space = 'shared-space';
const removed = { token: 'new', spaces: [], left: [{ id: space, at: 1 }] };

test.each(['before', 'after'])(
  'a device that never listed a space keeps no download that arrives %s the notice of removal',
  async (when) => {
    const store = new Store('wiped', { indexedDB: new IDBFactory(), IDBKeyRange });
    const asked = await store.stateOf(space);
    const arrive = () =>
      store.applyReply(asked, async () => {
        await store.chunks.put({ space, n: 1, json: '[]' });
        return { top: 1 };
      });
    if (when === 'before') await arrive();
    await storeRoster(store, 'personal-space', removed);
    if (when === 'after') await arrive();
    expect(await store.chunks.count()).toBe(0);
    expect((await store.roster.get(0)).spaces).toMatchObject([{ id: space, lost: 'left' }]);
  }
);
