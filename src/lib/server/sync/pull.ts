import { sql } from 'kysely';
import { groupsOf } from '$lib/model/groups';
import { compareText } from '$lib/model/order';
import type { Cursor, PullReply, PullRequest, Rewound } from '$lib/model/protocol';
import type { AccountId, RecordId, SpaceId, StoredRecord } from '$lib/model/record';
import {
  RECORD_DATA,
  type Queries,
  type RecordQuery,
  type SpaceNumber,
  type SpaceRow
} from '../database/tables';
import type { Log } from '../log';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { asSeenBy } from './anonymity';
import { hasCommit, headOf } from './history';
import { spaceFor } from './spaces';

/** Before compression. A page always has at least one record, whatever its size. */
const PAGE_BYTES = 4_000_000;

interface Place {
  readonly space: SpaceNumber;
  readonly seq: number;
  readonly id: RecordId;
}

/** By commit, and within one by the number that a record keeps for good. */
export function changesAfter(db: Queries, { space, seq, id }: Place): RecordQuery {
  const records = db.selectFrom('records').where('space', '=', space);
  const number = records.select('number').where('id', '=', id);
  return records
    .where(sql<boolean>`(seq, number) > (${seq}, coalesce(${number}, 0))`)
    .orderBy('seq')
    .orderBy('number');
}

interface Row {
  readonly id: RecordId;
  readonly data: string;
}

function damaged(log: Log, space: SpaceId, { id }: Row): never {
  log('damaged record', { space, id });
  const message = 'The server has a damaged record. Its log tells the operator which one.';
  throw new Rejection('INTERNAL_SERVER_ERROR', message);
}

/** Costs far less than parsing, which the device does. A second id would replace the row's own. */
const looksWhole = ({ id, data }: Row): boolean =>
  data.endsWith('}') &&
  data.includes('"kind"') &&
  !data.startsWith('"id"', `{"id":"${id}",`.length);

const chunksOf = (texts: readonly string[], perChunk: number): string[] =>
  Array.from(groupsOf(texts, perChunk), (group) => `[${group.join()}]`);

/** One page of the records that changed after a cursor, oldest change first. */
export function pull(
  { database, schema, pageRecords, now, log }: Services,
  account: AccountId,
  { space: id, seen, after, perChunk }: PullRequest
): Promise<PullReply | Rewound> {
  return database.read(async (db) => {
    const space = await spaceFor(db, account, id);
    if (!(await hasCommit(db, space, seen))) return { rewound: true };
    const { rows, ...rest } = await readPage(db, space, after, pageRecords);
    for (const row of rows) if (!looksWhole(row)) damaged(log, id, row);
    const recordIn = (row: Row): StoredRecord => {
      let record: StoredRecord;
      try {
        record = JSON.parse(row.data) as StoredRecord;
      } catch {
        return damaged(log, id, row);
      }
      return space.role ? asSeenBy(schema, account, record) : record;
    };
    const textOf = (row: Row): string => (space.role ? JSON.stringify(recordIn(row)) : row.data);
    const content = perChunk
      ? { records: [], chunks: chunksOf(rows.map(textOf), perChunk) }
      : { records: rows.map(recordIn) };
    return { head: headOf(space), time: now(), ...content, ...rest };
  });
}

/** How many records fit in a page. It reads the index alone, so huge ones are never loaded. */
async function countFitting(db: Queries, after: Place, most: number): Promise<number> {
  const sizes = await changesAfter(db, after).select('bytes').limit(most).execute();
  let bytes = 0;
  return sizes.findIndex((size) => (bytes += size.bytes) >= PAGE_BYTES) + 1 || most;
}

async function readPage(
  db: Queries,
  space: SpaceRow,
  after: Cursor,
  mostRecords: number
): Promise<{ rows: Row[]; next?: Cursor }> {
  // No id is empty, so "after all of one commit" is "after the empty id in the next".
  const [seq, id] = after.id ? [after.seq, after.id] : [after.seq + 1, ''];
  if (seq > space.seq) return { rows: [] };
  const place = { space: space.number, seq, id };
  const count = space.bytes > PAGE_BYTES ? await countFitting(db, place, mostRecords) : mostRecords;

  // One more shows whether there is another page.
  const found = await changesAfter(db, place)
    .select(['seq', 'id', RECORD_DATA])
    .limit(count + 1)
    .execute();
  const rows = found.slice(0, count);
  const last = found.length > count && rows.at(-1);
  // Protocol 1 has always listed a commit's records by id.
  rows.sort((a, b) => a.seq - b.seq || compareText(a.id, b.id));
  return last ? { rows, next: { seq: last.seq, id: last.id } } : { rows };
}
