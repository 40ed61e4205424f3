import {
  sameMark,
  type Changes,
  type Cursor,
  type Mark,
  type PullReply,
  type Rewound
} from '$lib/model/protocol';
import type { StoredRecord } from '$lib/model/record';
import { RecordTable } from '$lib/model/table';
import type { Replica } from '../replica';
import { deleteChunks, packed, RECORDS_PER_CHUNK, unpacked, writeChunks } from '../store/chunks';
import { ageLog } from '../store/log';
import type { Pulled } from '../store/snapshot';
import type { SpaceState } from '../store/store';
import { joinChanges } from './changes';
import { forgetArrived, lostInRestore } from './missing';
import { rewind } from './rewind';
import { RequestFailed, type Transport } from './transport';

type Download = Pick<PullReply, 'head' | 'time'> & Pick<Pulled, 'texts' | 'records'>;

const isWhole = ({ id, kind, fields }: StoredRecord): boolean =>
  typeof id === 'string' && typeof kind === 'string' && typeof fields === 'object' && !!fields;

/** The server passes its rows on unread. A damaged one, once stored, would keep the app shut. */
async function readInto(
  records: RecordTable,
  texts: readonly string[],
  isLast = true
): Promise<RecordTable> {
  const isRead = await unpacked(texts, records).catch(() => false);
  // A chunk is empty only if its one row was.
  if (isRead && !texts.includes('[]') && (!isLast || [...records.all()].every(isWhole)))
    return records;
  throw new RequestFailed('server', 'The server sent a damaged record.');
}

/** Gathers every page, since only all of them together are a state that the server has been in. */
async function download(transport: Transport, state: SpaceState): Promise<Download | undefined> {
  const texts: string[] = [];
  const records = RecordTable.shelved();
  const ask = (seen: Mark | null, after: Cursor): Promise<PullReply | Rewound> =>
    transport.pull({ space: state.id, seen, after, perChunk: RECORDS_PER_CHUNK });
  let firstSeq: number | undefined;
  for (let page = await ask(state.seen, { seq: state.seq }); 'head' in page;) {
    const { head, time, next } = page;
    const chunks = page.chunks ?? (await packed(page.records));
    texts.push(...chunks);
    firstSeq ??= head.seq;
    // The server works on the next page while this one is read.
    const [following] = await Promise.all([
      next && ask(head, next),
      readInto(records, chunks, !next)
    ]);
    if (following) {
      page = following;
      continue;
    }
    // A record that changed meanwhile came again, and if it was purged its content must not stay.
    const latest = head.seq === firstSeq ? texts : await packed([...records.all()]);
    return { head, time, texts: latest, records };
  }
}

async function unwrap({ head, time, chunks }: Changes): Promise<Download> {
  return { head, time, texts: chunks, records: await readInto(RecordTable.shelved(), chunks) };
}

/** Brings the confirmed records up to the server's state. False if it has to be done again. */
export async function pullAll(
  replica: Replica,
  transport: Transport,
  before: SpaceState,
  atHand: readonly Changes[] = []
): Promise<boolean> {
  const { store, space } = replica;
  const changes = joinChanges(atHand, before);
  const reply = await (changes ? unwrap(changes) : download(transport, before));
  if (!reply) {
    await rewind(replica, before);
    return false;
  }
  const { head, time, texts, records } = reply;
  if (!before.stale && head.seq === before.seq && sameMark(head, before.seen)) {
    // Another tab may have stored this, and been closed before it could say so.
    await replica.refresh();
    return true;
  }

  const lost = before.stale ? await lostInRestore(store, space, records) : [];
  // A first download has nothing to erase, unless this device has been writing.
  const mustErase =
    before.replies > 0 && [...records.all()].some(({ state }) => state === 'purged');
  const isStored = await store.applyReply(before, async (state) => {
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
      dirty: state.dirty || mustErase
    };
  });
  await replica.show(isStored ? { pulled: { before, texts, records } } : undefined);
  return isStored;
}
