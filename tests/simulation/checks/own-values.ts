// These read the journal and the stored records, and use none of the rules.
import assert from 'node:assert/strict';
import type { Operation } from '$lib/model/mutation';
import type { StoredRecord } from '$lib/model/record';
import type { Landed } from '../server';
import { definitionNamed, survivorOf, type Records } from './integrity';

/** What one operation says about one own field. */
interface Write {
  readonly name: string;
  readonly value?: unknown;
  /** What its author saw there, and chose to be rid of unless `value` has it too. */
  readonly seen?: unknown;
}

function writesIn(op: Operation): Write[] {
  switch (op.op) {
    case 'create':
      return Object.entries(op.fields).map(([name, value]) => ({ name, value }));
    case 'update':
      return Object.entries(op.changes).map(([name, change]) => ({ name, ...change }));
    case 'add':
      return [{ name: op.field, value: op.values }];
    case 'remove':
      return [{ name: op.field, seen: op.values }];
    case 'dismiss':
      return [{ name: op.field, seen: op.value }];
    default:
      return [];
  }
}

export const ownWritesIn = (op: Operation) =>
  writesIn(op).filter(({ name }) => name.startsWith('own_'));

/** The members of a set or the lines of a text, with ids as they stand after merges. */
function piecesOf(records: Records, value: unknown): unknown[] {
  return [value ?? []].flat().flatMap((one) => {
    if (typeof one !== 'string') return one;
    // An id that has become a line of a text no longer reads as its choice or record.
    const lines = one.split('\n').filter((line) => line && !records.has(line));
    return survivorOf(records, one)?.id ?? lines;
  });
}

/**
 * Each piece of each accepted own value is in its record or among its reviews, unless a later write
 * saw it and did away with it, or something was purged. Returns how many met each fate.
 */
export function noOwnValueLost(records: Records, journal: Landed[]) {
  const created = new Set<string>();
  const writes = journal.flatMap(({ ops, stamp, resent }) =>
    ops.flatMap((op) => {
      // A second create of one id is the same record, put back from a copy.
      if (op.op === 'create' && created.has(op.id)) return [];
      if (op.op === 'create') created.add(op.id);
      return ownWritesIn(op).map(({ name, value, seen }) => {
        const [now, before] = [value, seen].map((one) => piecesOf(records, one));
        const [record, field] = [survivorOf(records, op.id), definitionNamed(records, name)];
        // An operation that is moot on a purged record needs no field.
        assert(
          record && (field || record.state === 'purged'),
          `${name} of ${op.id} leads nowhere.`
        );
        const added = now.filter((piece) => !before.includes(piece));
        const dropped = before.filter((piece) => !now.includes(piece));
        return { op, stamp, resent, name, record, field, added, dropped };
      });
    })
  );

  const fates = { ownKept: 0, ownForwarded: 0, ownReviewed: 0, ownReplaced: 0, ownPurged: 0 };
  for (const [index, write] of writes.entries()) {
    const { record, field } = write;
    const key = `own_${field?.id}`;
    const isLater = ({ op, stamp, resent }: typeof write, at: number) => {
      if (stamp > write.stamp) return true;
      // An older removal that arrives late was about an earlier use of the same member.
      const isStale =
        op.op === 'remove' && stamp < write.stamp && (resent || write.op.op !== 'create');
      return at > index && !isStale;
    };
    const later = writes.filter(
      (one, at) => one.record === record && one.field === field && isLater(one, at)
    );
    const reviews = record.reviews?.filter((review) => review.field === key) ?? [];
    for (const piece of write.added) {
      const has = (value: unknown) => piecesOf(records, value).includes(piece);
      const involved = [record, field, records.get(piece as string)];
      if (involved.some((one) => one?.state === 'purged')) fates.ownPurged++;
      else if (has(record.fields[key])) fates[key === write.name ? 'ownKept' : 'ownForwarded']++;
      else if (reviews.some(({ value }) => has(value))) fates.ownReviewed++;
      else if (later.some(({ dropped }) => dropped.includes(piece))) fates.ownReplaced++;
      else assert.fail(`The value ${piece} in ${write.name} of ${write.op.id} was lost.`);
    }
  }
  return fates;
}

/**
 * The operations that copy a record to another space bring a value for each label that had one.
 * @param present are the fields that the other space has already.
 */
export function copyHasOwnValues(
  labels: string[],
  present: StoredRecord[],
  ops: readonly Operation[],
  copy: string
) {
  const plain = (name: unknown) => String(name).trim().toUpperCase();
  const fields = [...present, ...ops.filter((op) => op.op === 'create')];
  const brought = ops
    .filter(({ id }) => id === copy)
    .flatMap(ownWritesIn)
    .map(({ name }) => plain(fields.find(({ id }) => name === `own_${id}`)?.fields.name));
  for (const label of labels) assert(brought.includes(plain(label)), `${copy} lacks its ${label}.`);
}
