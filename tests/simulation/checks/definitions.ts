// These read the journal and the stored records, and use none of the rules.
import assert from 'node:assert/strict';
import { schemaOf } from '$lib/model/definitions/space-schema';
import type { Schema } from '$lib/model/schema';
import { RecordTable } from '$lib/model/table';
import { schema } from '../../support/school';
import type { Device } from '../device';
import type { Landed, Server } from '../server';
import { definitionNamed, hasContent, type Records } from './integrity';
import { ownWritesIn } from './own-values';

/** Nothing is left under a field or list that was purged or merged away. */
export function definitionsAreSound(records: Records) {
  const standing = (name: string, user: string) => {
    const definition = definitionNamed(records, name);
    assert(definition && hasContent(definition), `${user} keeps ${name}, which is gone.`);
    assert(name.endsWith(definition.id), `${user} keeps ${name}, which was merged away.`);
    return definition;
  };
  for (const { id, kind, fields, stamps = {}, reviews = [] } of [...records.values()].filter(
    hasContent
  )) {
    const host = kind === 'ownField' ? String(fields.kind) : kind;
    if (host.startsWith('list_')) standing(host, id);
    const names = [...Object.keys({ ...fields, ...stamps }), ...reviews.map(({ field }) => field)];
    for (const [name] of names.map((one) => one.split(':'))) {
      if (name.startsWith('own_')) assert.equal(standing(name, id).fields.kind, kind);
    }
  }
}

/** What definitions add to the built-in kinds, in order, without the functions. */
function outline({ kinds }: Schema) {
  const own = kinds.filter((kind) => kind !== schema.find(kind.name)?.kind);
  return JSON.stringify(own, (_, value) => (value instanceof Map ? [...value] : value));
}

/** Each tab has kept its schema up as records came. It must be the one made afresh from the server's. */
export function sameSchema(records: Records, { tabs }: Device, space: string) {
  const table = new RecordTable();
  for (const record of records.values()) table.put(record);
  const expected = outline(schemaOf(schema, table));
  for (const { panes } of tabs) {
    const found = outline(panes.get(space).replica.reader.schema);
    assert(found === expected, 'A tab has another schema than the server’s records give.');
  }
}

/** How often the things happened that the checks of definitions are about. */
export function tallyOfDefinitions(records: Records, journal: Landed[], { acknowledged }: Server) {
  const ops = journal.flatMap((landed) => landed.ops);
  const made = (kind: string) => ops.filter((op) => op.op === 'create' && op.kind === kind);
  const ended = (kind: string, state: string) =>
    made(kind).filter(({ id }) => records.get(id)?.state === state).length;
  const withValues = journal.filter((landed) => landed.ops.flatMap(ownWritesIn).length);

  // Values that landed in a field after each sort of change to it.
  const changed = new Map<string, Set<string>>();
  const after = { afterRename: 0, afterRetype: 0, afterRequire: 0, afterTrash: 0 };
  const names = { name: 'afterRename', type: 'afterRetype', required: 'afterRequire' };
  for (const op of ops) {
    const changes = changed.get(`own_${op.id}`) ?? new Set();
    changed.set(`own_${op.id}`, changes);
    if (op.op === 'delete') changes.add('afterTrash');
    if (op.op === 'restore') changes.delete('afterTrash');
    for (const name in names) if (op.op === 'update' && op.changes[name]) changes.add(names[name]);
    for (const { name } of ownWritesIn(op)) for (const one of changed.get(name) ?? []) after[one]++;
  }
  return {
    listsMerged: ended('ownList', 'merged'),
    listsPurged: ended('ownList', 'purged'),
    fieldsMerged: ended('ownField', 'merged'),
    fieldsPurged: ended('ownField', 'purged'),
    choicesMerged: ended('ownChoice', 'merged'),
    choicesPurged: ended('ownChoice', 'purged'),
    ownResent: withValues.filter(({ resent }) => resent).length,
    ownMoved: withValues.filter(({ id }) => acknowledged.has(`${id}-sequel`)).length,
    ...after
  };
}
