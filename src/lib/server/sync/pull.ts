import { sql } from 'kysely';
import type { Cursor, PullReply, PullRequest, Rewound } from '$lib/model/protocol';
import type { AccountId, RecordId, SpaceId, StoredRecord } from '$lib/model/record';
import { prepared } from '../database/prepared';
import type { Queries, RecordQuery } from '../database/tables';
import type { Services } from '../services';
import { asSeenBy } from './anonymity';
import { hasCommit, headOf, spaceFor } from './spaces';

/** Before compression. A page always has at least one record, whatever its size. */
const PAGE_BYTES = 4_000_000;

interface Place {
  readonly space: SpaceId;
  readonly seq: number;
  readonly id: RecordId;
}

const changesAfter = (db: Queries, { space, seq, id }: Place): RecordQuery =>
  db
    .selectFrom('records')
    .where('space', '=', space)
    .where(sql<boolean>`(seq, id) > (${seq}, ${id})`)
    .orderBy('seq')
    .orderBy('id');

const selectSizes = prepared((db, after: Place, most: number) =>
  changesAfter(db, after).select('bytes').limit(most)
);

const selectChanges = prepared((db, after: Place, most: number) =>
  changesAfter(db, after).select(['seq', 'data']).limit(most)
);

/** One page of the records that changed after a cursor, oldest change first. */
export function pull(
  { database, schema, pageRecords, now }: Services,
  account: AccountId,
  request: PullRequest
): Promise<PullReply | Rewound> {
  return database.read(async (db) => {
    const space = await spaceFor(db, account, request.space);
    if (!(await hasCommit(db, space, request.seen))) return { rewound: true };
    const page = await readPage(db, space.id, request.after, pageRecords);
    const records = space.role
      ? page.records.map((record) => asSeenBy(schema, account, record))
      : page.records;
    return { head: headOf(space), time: now(), ...page, records };
  });
}

async function readPage(
  db: Queries,
  space: SpaceId,
  after: Cursor,
  mostRecords: number
): Promise<Pick<PullReply, 'records' | 'next'>> {
  // No id is empty, so "after all of one commit" is "after the empty id in the next".
  const [seq, id] = after.id ? [after.seq, after.id] : [after.seq + 1, ''];

  // Sizes come first, from the index alone, so that a page of huge records is never loaded.
  const sizes = await selectSizes(db, { space, seq, id }, mostRecords + 1);
  if (!sizes.length) return { records: [] };
  let count = 0;
  for (let bytes = 0; bytes < PAGE_BYTES && count < Math.min(sizes.length, mostRecords); count++) {
    bytes += sizes[count]?.bytes ?? 0;
  }

  const rows = await selectChanges(db, { space, seq, id }, count);
  const records = rows.map(({ data }) => JSON.parse(data) as StoredRecord);
  if (count === sizes.length) return { records };
  return { records, next: { seq: rows.at(-1)?.seq ?? seq, id: records.at(-1)?.id } };
}
