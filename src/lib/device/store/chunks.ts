import type { SpaceId, StoredRecord } from '$lib/model/record';
import type { RecordTable } from '$lib/model/table';
import { eachInSlices } from '../slices';
import { inSpace, type Chunk, type Store } from './store';

/** IndexedDB charges by the row: at one record each, writing takes some forty times as long. */
export const RECORDS_PER_CHUNK = 250;

function* groups(records: readonly StoredRecord[]): Generator<StoredRecord[]> {
  for (let start = 0; start < records.length; start += RECORDS_PER_CHUNK) {
    yield records.slice(start, start + RECORDS_PER_CHUNK);
  }
}

export async function packed(records: readonly StoredRecord[]): Promise<string[]> {
  const texts: string[] = [];
  await eachInSlices(groups(records), (group) => texts.push(JSON.stringify(group)));
  return texts;
}

export function unpack(chunks: readonly Chunk[], into: RecordTable): Promise<void> {
  return eachInSlices(chunks, ({ json }) => {
    for (const record of JSON.parse(json) as StoredRecord[]) into.put(record);
  });
}

export function readChunks(store: Store, space: SpaceId, after = 0): Promise<Chunk[]> {
  return store.chunks
    .where('[space+n]')
    .between(...inSpace(space, after))
    .toArray();
}

export async function writeChunks(
  store: Store,
  space: SpaceId,
  after: number,
  texts: readonly string[]
): Promise<void> {
  await store.chunks.bulkPut(texts.map((json, index) => ({ space, n: after + index + 1, json })));
}

export async function deleteChunks(store: Store, space: SpaceId, upTo: number): Promise<void> {
  await store.chunks
    .where('[space+n]')
    .between(...inSpace(space, -1, upTo))
    .delete();
}
