import { groupsOf } from '$lib/model/groups';
import type { SpaceId, StoredRecord } from '$lib/model/record';
import { RecordTable } from '$lib/model/table';
import { eachInSlices } from '../slices';
import { inSpace, type Store } from './store';

/**
 * IndexedDB charges by the row: at one record each, writing takes some forty times as long. It must
 * not grow, or a tab of an earlier release could rewrite the chunks as more than there were.
 */
export const RECORDS_PER_CHUNK = 250;

/** The page stands still while chunks are copied to or from the database. */
const CHUNKS_PER_STEP = 50;

export async function packed(records: readonly StoredRecord[]): Promise<string[]> {
  const texts: string[] = [];
  await eachInSlices(groupsOf(records, RECORDS_PER_CHUNK), (group) =>
    texts.push(JSON.stringify(group))
  );
  return texts;
}

/** Of two states of one record, it has the later. */
export async function unpacked(
  texts: readonly string[],
  table = RecordTable.shelved()
): Promise<RecordTable> {
  await eachInSlices(texts, (text) => {
    for (const record of JSON.parse(text) as StoredRecord[]) table.put(record);
  });
  return table;
}

/** Call it in a transaction. */
export async function readChunks(store: Store, space: SpaceId, after = 0): Promise<string[]> {
  const texts: string[] = [];
  for (;;) {
    const chunks = await store.chunks
      .where('[space+n]')
      .between(...inSpace(space, after))
      .limit(CHUNKS_PER_STEP)
      .toArray();
    texts.push(...chunks.map(({ json }) => json));
    const last = chunks[CHUNKS_PER_STEP - 1];
    if (!last) return texts;
    after = last.n;
  }
}

/** Call it in a transaction. */
export async function writeChunks(
  store: Store,
  space: SpaceId,
  after: number,
  texts: readonly string[]
): Promise<void> {
  const chunks = texts.map((json, index) => ({ space, n: after + index + 1, json }));
  for (const step of groupsOf(chunks, CHUNKS_PER_STEP)) await store.chunks.bulkPut(step);
}

export async function deleteChunks(store: Store, space: SpaceId, upTo: number): Promise<void> {
  await store.chunks
    .where('[space+n]')
    .between(...inSpace(space, -1, upTo))
    .delete();
}
