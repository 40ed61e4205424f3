import { v7 } from 'uuid';
import type { RecordId } from '$lib/model/record';

const ID_BYTES = 16;
const IDS_PER_DRAW = 4_096;

/**
 * Makes version 7 UUIDs that sort in the order of their making. It draws random bytes in bulk,
 * since a draw for each id is the largest single cost of planning a big import.
 */
export function bulkIds(msecs: number): () => RecordId {
  const pool = new Uint8Array(ID_BYTES * IDS_PER_DRAW);
  let seq = 0;
  return () => {
    const start = (seq % IDS_PER_DRAW) * ID_BYTES;
    if (!start) crypto.getRandomValues(pool);
    return v7({ msecs, seq: seq++, random: pool.subarray(start, start + ID_BYTES) });
  };
}
