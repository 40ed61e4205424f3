import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { v7 as newId } from 'uuid';
import { schema } from '$lib/collections';
import { Replica } from '$lib/device/replica';
import { Store } from '$lib/device/store/store';
import { Backend } from '../../support/backend';
import { DAY_MS, Editor } from '../../support/years';

const EDITS = 1_000_000;
const PER_SYNC = 100;
const DAYS = 3_650;
const DAYS_BETWEEN_RESTARTS = 30;

/** Bytes stored during a million edits to 1,000 records, over ten years of the server's clock. */
export async function years() {
  let day = 0;
  const backend = await Backend.start({
    schema,
    now: () => Math.round(Date.UTC(2030, 0) + day * DAY_MS)
  });
  const member = await backend.signUp('ada');
  const store = new Store('years', { indexedDB: new IDBFactory(), IDBKeyRange });
  const { space, id: author } = member.account;
  const replica = await Replica.open({ schema, store, space, author, now: Date.now, newId });
  const editor = new Editor(replica, backend.transport(member));
  await editor.create(1_000);

  const sizes = [];
  for (let edits = PER_SYNC, restarted = 0; edits <= EDITS; edits += PER_SYNC) {
    day += (DAYS * PER_SYNC) / EDITS;
    if (day - restarted > DAYS_BETWEEN_RESTARTS)
      await backend.restart().then(() => (restarted = day));
    await editor.edit(PER_SYNC);
    // The size goes up and down between two tidyings, so the highest of each stretch counts.
    if (edits !== 1_000 && edits % 3_700) continue;
    sizes.push({
      day,
      server: (await backend.backup()).length,
      device: await editor.deviceBytes()
    });
  }
  await backend.close();
  const highest = (some) => ({
    server: Math.max(...some.map(({ server }) => server)),
    device: Math.max(...some.map(({ device }) => device))
  });
  return {
    first: sizes[0],
    firstYear: highest(sizes.filter(({ day }) => day <= 365)),
    all: highest(sizes)
  };
}
