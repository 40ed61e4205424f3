// These read the declarations, the journal and the tables, and use none of the rules.
import assert from 'node:assert/strict';
import { membersOf, type Fields, type StoredRecord } from '$lib/model/record';
import { schema } from '../../support/school';
import type { Landed, Server } from '../server';
import type { Records } from './integrity';

const PAST = ['types', 'spellings'];

/** A mutation changed a record from `before` to `after`. */
export function keptToRole(
  { id, actor }: Landed,
  before: StoredRecord | undefined,
  after: StoredRecord
) {
  const { author, role, members = [] } = actor;
  assert.notEqual(role, 'viewer', `${id} came from a viewer or an outsider.`);
  if (role === 'carer') {
    const kind = after.kind || before?.kind;
    const isCare =
      kind === 'careEntry' || (kind === 'healthRecord' && (before ?? after).fields.wasDue);
    const isOwn = !before || before.author === author;
    const isTakenAlong = !!after.state && /attachment/i.test(kind);
    return assert((isCare && isOwn) || isTakenAlong, `${id} is more than a carer may do.`);
  }
  if (!role || !before?.kind || before.author === author) return;
  const { authorOnly, anonymous, open, isCare } = schema.get(before.kind).kind;
  const isOrphan =
    role === 'admin' && !anonymous && !members.some((one) => one.id === before.author);
  if (authorOnly ? isOrphan : role !== 'contributor') return;
  if ((open || isCare?.(before.fields)) && after.state === 'purged') return;
  if (role === 'admin' && anonymous && after.state === 'purged') return;
  if (role === 'admin' && anonymous && after.state === 'deleted') {
    return assert.deepEqual(after.fields, before.fields, `${id} changed another’s ${before.id}.`);
  }
  const kept = (fields: Fields, name: string) =>
    membersOf(fields[name]).filter((one) => membersOf(before.fields[name]).includes(one));
  const content = ({ fields, state, slug, published }: StoredRecord) => [
    // Whoever makes a field or choice of the same name adds to what it has been, and takes nothing.
    { ...fields, ...Object.fromEntries(PAST.map((name) => [name, kept(fields, name)])) },
    state,
    slug,
    published
  ];
  assert.deepEqual(content(after), content(before), `${id} changed another’s ${before.id}.`);
}

export function movedOnlyOnceCopied({ acknowledged }: Server, journal: Landed[]) {
  for (const { id } of journal.filter(({ ops }) => ops.some((op) => 'copied' in op))) {
    assert(acknowledged.has(id.replace('-sequel', '')), `${id} came before its copy.`);
  }
}

export async function pagesAreListed({ backend }: Server, space: string, records: Records) {
  const rows = await backend.query((db) =>
    db.selectFrom('publications').select(['record', 'slug']).where('space', '=', space).execute()
  );
  const published = [...records.values()].filter((record) => record.published);
  assert(
    published.every(({ state }) => !state),
    'A deleted record is published.'
  );
  assert.deepEqual(
    new Map(rows.map(({ record, slug }) => [record, slug])),
    new Map(published.map((record) => [record.id, record.published]))
  );
}
