import { sameMark, type Cursor, type PullReply } from '$lib/model/protocol';
import type { RecordId, StoredRecord } from '$lib/model/record';
import type { Replica } from '../replica';
import { deleteChunks, packed, writeChunks } from '../store/chunks';
import { ageLog } from '../store/log';
import type { SpaceState } from '../store/store';
import { forgetArrived, lostInRestore } from './missing';
import { rewind } from './rewind';
import type { Transport } from './transport';

/** Gathers every page, since only all of them together are a state that the server has been in. */
async function download(transport: Transport, state: SpaceState): Promise<PullReply | undefined> {
  // A record that changes meanwhile comes again, and if it was purged its content must not stay.
  const latest = new Map<RecordId, StoredRecord>();
  let { seen } = state;
  for (let after: Cursor = { seq: state.seq }; ;) {
    const page = await transport.pull({ space: state.id, seen, after });
    if ('rewound' in page) return undefined;
    for (const record of page.records) latest.set(record.id, record);
    if (!page.next) return { ...page, records: [...latest.values()] };
    [seen, after] = [page.head, page.next];
  }
}

/** Brings the confirmed records up to the server's state. False if it has to be done again. */
export async function pullAll(replica: Replica, transport: Transport): Promise<boolean> {
  const { store, space } = replica;
  const before = await store.stateOf(space);
  const reply = await download(transport, before);
  if (!reply) {
    await rewind(replica, before);
    return false;
  }
  const { head, records, time } = reply;
  if (!before.stale && head.seq === before.seq && sameMark(head, before.seen)) {
    // Another tab may have stored this, and been closed before it could say so.
    await replica.refresh();
    return true;
  }

  const texts = await packed(records);
  const lost = before.stale ? await lostInRestore(store, space, records) : [];
  return replica.write(() =>
    store.applyReply(before, async (state) => {
      // A gap in the numbers puts the floor above every tab, so that all of them start over.
      const start = state.stale ? state.top + 1 : state.top;
      if (state.stale) await deleteChunks(store, space, state.top);
      await writeChunks(store, space, start, texts);
      await forgetArrived(store, space, records);
      await store.missing.bulkPut(lost);
      await ageLog(store, space, time);
      return {
        seen: head,
        seq: head.seq,
        top: start + texts.length,
        floor: state.stale ? start : state.floor,
        stale: false,
        // A first download has nothing to erase, unless this device has been writing.
        dirty: state.dirty || (state.replies > 0 && records.some((one) => one.state === 'purged'))
      };
    })
  );
}
