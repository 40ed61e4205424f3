import assert from 'node:assert/strict';
import { Layer } from '$lib/model/layer';
import type { Operation } from '$lib/model/mutation';
import { applyMutation } from '$lib/model/rules/apply';
import { RecordTable } from '$lib/model/table';
import { overWire } from '../../support/backend';
import { schema } from '../../support/school';
import type { Landed } from '../server';
import { hasContent, survivorOf, type Records } from './integrity';
import { keptToRole } from './sharing';

/**
 * The server holds what comes of applying each accepted mutation once, in memory. This shares the
 * rules with the server, and nothing of its receipts, loading, indexes or transactions.
 */
export function eachLandedOnce(records: Records, journal: Landed[]) {
  const expected = new Layer(new RecordTable());
  for (const landed of journal) {
    const { id, ops, actor, at, stamp, resent, provisional } = landed;
    const options = { ...actor, schema, at: stamp, late: at !== undefined, resent, provisional };
    const step = new Layer(expected);
    assert.equal(applyMutation(step, ops, options), undefined, `${id} does not apply.`);
    for (const record of step.changes.all()) {
      keptToRole(landed, expected.get(record.id), record);
      expected.put(record);
    }
  }
  const byId = [...expected.changes.all()].map((one) => [one.id, overWire(one)] as const);
  // No mutation says which bytes the server has.
  const stored = [...records].map(
    ([id, one]) => [id, overWire({ ...one, uploaded: undefined })] as const
  );
  assert.deepEqual(
    new Map(stored),
    new Map(byId),
    'The server differs from one run of what it accepted.'
  );
}

/** What an operation says about single cells: a field, a member of a set, or being in the trash. */
function cellsIn(op: Operation): [string, unknown][] {
  const members = (field: string, values: readonly string[], held: boolean) =>
    values.map((member): [string, unknown] => [`${field}:${member}`, held]);
  switch (op.op) {
    case 'create':
      return Object.entries(op.fields).flatMap(([field, value]) =>
        Array.isArray(value) ? members(field, value, true) : [[field, value]]
      );
    case 'update':
      return Object.entries(op.changes).map(([field, { value }]) => [field, value ?? undefined]);
    case 'add':
    case 'remove':
      return members(op.field, op.values, op.op === 'add');
    case 'delete':
    case 'restore':
      return [['trashed', op.op === 'delete']];
    default:
      return [];
  }
}

/**
 * Without the rules: in a record that no merge has touched, each cell holds what the mutation with
 * the highest stamp put there. References are left out, since merges and purges rewrite them.
 */
export function latestWritesStand(records: Records, journal: Landed[]) {
  const survivors = new Set([...records.values()].map(({ into }) => into));
  const latest = new Map<string, Map<string, { value: unknown; stamp: number; op: string }>>();
  for (const { ops, stamp, resent } of journal) {
    for (const op of ops) {
      if (op.op === 'create' && latest.has(op.id)) continue;
      const cells = latest.get(op.id) ?? new Map();
      latest.set(op.id, cells);
      for (const [cell, value] of cellsIn(op)) {
        const before = cells.get(cell);
        // An edit that was held until its record arrived comes after that record's create.
        const wins = !before || stamp >= before.stamp || (before.op === 'create' && !resent);
        if (wins) cells.set(cell, { value, stamp, op: op.op });
      }
    }
  }

  for (const [id, cells] of latest) {
    const record = records.get(id);
    assert(record && survivorOf(records, id), `${id} was accepted, and leads to no record.`);
    if (!hasContent(record) || survivors.has(id)) continue;
    const { fields } = schema.get(record.kind).kind;
    assert.equal(!!record.state, cells.get('trashed')?.value ?? false, `The state of ${id}`);
    for (const [cell, { value }] of cells) {
      const [name = '', member] = cell.split(/:(.*)/s);
      const field = fields[name];
      const namesList = name === 'kind' && ['ownField', 'savedView'].includes(record.kind);
      if (!field || 'to' in field || namesList) continue;
      const held = record.fields[name];
      const found: unknown = member ? [held].flat().includes(member) : held;
      assert.equal(found, value, `${cell} of ${id} is ${found}, and was last set to ${value}.`);
    }
  }
}
