// These read verdicts and the stored records, and use none of the rules.
import assert from 'node:assert/strict';
import type { Operation, Refusal } from '$lib/model/mutation';
import type { Stopped } from '../server';
import { survivorOf, type Records } from './integrity';
import { ownWritesIn } from './own-values';

/** It fills in an own field, or makes what a form makes along with that. */
const needsDefinitions = (op: Operation) =>
  ownWritesIn(op).length > 0 || (op.op === 'create' && /^(list_|ownChoice)/.test(op.kind));

function isOverDefinitions(ops: readonly Operation[], { field, id }: Refusal) {
  if (field?.startsWith('own_')) return true;
  // A built-in field has its own reasons, such as a key that is taken.
  return !field && ops.some((op) => op.id === id && needsDefinitions(op));
}

/** Whatever has become of a definition, only a purge, a role or a record's absence stops a value. */
export function notRefusedOverDefinitions(ops: readonly Operation[], refusal: Refusal | undefined) {
  if (!refusal || !isOverDefinitions(ops, refusal)) return;
  const { code, id, other = '', message } = refusal;
  // A text that only has the shape of an id would wait for ever.
  const isAbsent = code === 'missing' && !other.startsWith('kennel-');
  assert(
    isAbsent || code === 'purged' || code === 'forbidden',
    `An edit of ${id} was refused: ${message}`
  );
}

/** It was saved while two lists were one, and the server never took that merge, or has lost it. */
function spansTwoLists(records: Records, { ops, refusal, provisional, resent }: Stopped) {
  const { id = '', field = '' } = refusal;
  const created = ops.find((op) => op.op === 'create' && op.id === id);
  const kinds = [
    created?.kind ?? survivorOf(records, id)?.kind,
    survivorOf(records, field.replace('own_', ''))?.fields.kind
  ];
  const [one, other] = kinds.map((kind) => survivorOf(records, String(kind).replace('list_', '')));
  return (provisional || resent) && one && other && one.id !== other.id;
}

/** Returns how many edits of own values a purge has refused. */
export function onlyPurgesRefuse(records: Records, stopped: Stopped[]) {
  const refused = stopped.filter(
    (one) => isOverDefinitions(one.ops, one.refusal) && !spansTwoLists(records, one)
  );
  for (const { ops, refusal, isOutdated } of refused) {
    notRefusedOverDefinitions(ops, refusal);
    if (refusal.code !== 'purged' || isOutdated) continue;
    const ids = JSON.stringify(ops.filter(({ id }) => id === refusal.id)).match(/[a-z]+-\d+/g);
    assert(
      ids?.some((id) => survivorOf(records, id)?.state === 'purged'),
      `An edit of ${refusal.id} was refused, and nothing that it names is purged.`
    );
  }
  return refused.filter(({ refusal }) => refusal.code === 'purged').length;
}
