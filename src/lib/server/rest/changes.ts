// The records of a kind that have changed since a cursor, in the order of a pull.
import type { Kind } from '$lib/model/kind';
import type { Mark } from '$lib/model/protocol';
import type { Reader } from '$lib/model/reader';
import type { RecordId, StoredRecord } from '$lib/model/record';
import { stateStampOf } from '$lib/model/rules/stamps';
import type { Schema } from '$lib/model/schema';
import { RECORD_DATA } from '../database/tables';
import { mayBeOf } from '../sync/lookups';
import { changesAfter } from '../sync/pull';
import { hasCommit } from '../sync/history';
import type { Call } from './call';
import { ApiError, badRequest } from './errors';
import { LIST_PARAMETERS } from './filters';
import { limitIn } from './list';
import type { SpaceView } from './space-view';
import { itemOf, type Item } from './values';

interface Deletion {
  readonly id: RecordId;
  readonly deleted: true;
  /** The record that it was merged into. */
  readonly into?: RecordId;
}

/** A place in the order of changes, and the commit that was the latest, which tells of a restore. */
interface Since {
  readonly seq: number;
  readonly id: RecordId;
  readonly seen: Mark | null;
}

function sinceIn(text: string): Since {
  if (text === '0') return { seq: 0, id: '', seen: null };
  const [, seq, id = '', head, token] =
    /^(\d{1,15})\.([0-9a-z-]{0,64})\.(\d{1,15})\.(\w{1,64})$/.exec(text) ?? [];
  if (token) return { seq: Number(seq), id, seen: { seq: Number(head), token } };
  throw badRequest('since', 'since must be 0, or the "since" of an earlier answer.');
}

/** The kinds whose records take these along into the trash and back. */
const wholesOf = (schema: Schema, kind: string): string[] =>
  schema.get(kind).parents.flatMap(({ field }) => [field.to, ...wholesOf(schema, field.to)]);

/** The record if it is of the kind, and otherwise its parts that are, however deep. */
function reached(reader: Reader, kind: string, record: StoredRecord): StoredRecord[] {
  if (record.kind === kind) return [record];
  return reader.schema
    .get(kind)
    .parents.flatMap(({ field, index }) =>
      reached(reader, field.to, record).flatMap(({ id }) => reader.source.find(index, id))
    );
}

/** The trash marks no part, so a whole that has been there stands for its parts too. */
function changedWith(reader: Reader, kind: Kind, record: StoredRecord): StoredRecord[] {
  if (record.kind === kind.name || record.state === 'purged') return [record];
  return stateStampOf(record) ? reached(reader, kind.name, record) : [];
}

export async function changesPage(
  { query, byId }: Call,
  view: SpaceView,
  kind: Kind
): Promise<{ items: (Item | Deletion)[]; next: string | null; since: string }> {
  const filter = [...query.keys()].find((name) => !LIST_PARAMETERS.includes(name));
  if (filter)
    throw badRequest(
      filter,
      'Changes cannot be filtered: a record that no longer matches would be missed.'
    );
  const { db, space, schema } = view;
  const { seen, ...place } = sinceIn(query.get('cursor') ?? query.get('since') ?? '');
  if (!(await hasCommit(db, space, seen))) {
    const message =
      'This cursor is of another space, or from before a restore. Start again with since=0.';
    throw new ApiError(410, message, { field: 'since' });
  }
  const limit = limitIn(query);
  // What is deleted for good no longer has a kind.
  const rows = await changesAfter(db, { space: space.number, ...place })
    .where(mayBeOf([kind.name, '', ...wholesOf(schema, kind.name)]))
    .select(['seq', 'id', RECORD_DATA])
    .limit(limit + 1)
    .execute();
  const records = rows.slice(0, limit).map((row) => view.parse(row));
  const items = await view.read((reader) => {
    const changed = records.flatMap((record) => changedWith(reader, kind, record));
    return [...new Map(changed.map((one) => [one.id, one])).values()].map((one): Item | Deletion =>
      reader.isVisible(one)
        ? itemOf(reader, one, byId)
        : { id: one.id, deleted: true, into: one.into }
    );
  });
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  const since = [last?.seq ?? space.seq + 1, last?.id ?? '', space.seq, space.token].join('.');
  return { items, next: last ? since : null, since };
}
