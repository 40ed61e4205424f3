import { fieldIdOf, listIdOf } from './definitions/keys';
import { limits } from './limits';
import { isId, type Fields, type RecordId, type Stamp, type Value } from './record';
import { byteLength } from './text';

export type MutationId = string;

/** A new value, and the one that its author saw, which tells an overwrite from a plain edit. */
export interface Change {
  readonly value: Value | null;
  readonly seen: Value | null;
  /** For an undo. A value other than `seen` stays, and this one is kept for review. */
  readonly onlyIfSeen?: boolean;
}

export interface Create {
  readonly op: 'create';
  readonly id: RecordId;
  readonly kind: string;
  readonly fields: Fields;
}

export interface Update {
  readonly op: 'update';
  readonly id: RecordId;
  readonly changes: Readonly<Record<string, Change>>;
}

/** On a single reference, `remove` clears it only if it still holds one of the values. */
export interface SetChange {
  readonly op: 'add' | 'remove';
  readonly id: RecordId;
  readonly field: string;
  readonly values: readonly string[];
}

export interface StateChange {
  readonly op: 'delete' | 'restore' | 'purge';
  readonly id: RecordId;
  /**
   * On the purge that ends a move to another space, the fingerprint of what was copied. The record
   * need not be in the trash, and is erased only if it is still the same.
   */
  readonly copied?: string;
}

export interface Publication {
  readonly op: 'publish' | 'unpublish';
  readonly id: RecordId;
  /** With this, it only sets whether a page that is public shows pictures, and publishes nothing. */
  readonly pictures?: boolean;
}

export interface Merge {
  readonly op: 'merge';
  readonly id: RecordId;
  readonly into: RecordId;
}

/** Ends the review of an overwritten value. */
export interface Dismiss {
  readonly op: 'dismiss';
  readonly id: RecordId;
  readonly field: string;
  readonly value: Value | null;
}

export type Operation = Create | Update | SetChange | StateChange | Merge | Dismiss | Publication;

/** Operations that land together or not at all. */
export interface Mutation {
  readonly id: MutationId;
  readonly ops: readonly Operation[];
  /** The stamp from an earlier verdict. With one, it does not overwrite anything newer. */
  readonly at?: Stamp;
  /** It was acknowledged by a server that has since been restored from a backup. */
  readonly resent?: boolean;
  /** Its own values were checked against fields that the server may know with other types. */
  readonly provisional?: boolean;
}

/** Why a mutation was not applied. It names fields and ids, and never holds a record's content. */
export interface Refusal {
  readonly code:
    'invalid' | 'limit' | 'taken' | 'missing' | 'purged' | 'state' | 'full' | 'forbidden';
  readonly message: string;
  /** The record that the failing operation was aimed at. */
  readonly id?: RecordId;
  readonly field?: string;
  /** The record that holds the key (`taken`), is not there (`missing`) or is another's. */
  readonly other?: RecordId;
}

function valuesIn(op: Operation): unknown[] {
  if ('fields' in op) return Object.values(op.fields).flat();
  if ('changes' in op) return Object.values(op.changes).flatMap(({ value, seen }) => [value, seen]);
  if ('values' in op) return [...op.values];
  return 'into' in op ? [op.into] : [];
}

/** The names of the fields that it is about. */
export function namesIn(op: Operation): string[] {
  if ('field' in op) return [op.field];
  return Object.keys('fields' in op ? op.fields : 'changes' in op ? op.changes : {});
}

/** The ids of the list and the own fields that it is about. */
const definitionsOf = (op: Operation): unknown[] => [
  'kind' in op && listIdOf(op.kind),
  ...namesIn(op).map(fieldIdOf)
];

/** Every id that operations name. Text that merely looks like an id may be among them. */
export const idsIn = (ops: readonly Operation[]): RecordId[] =>
  ops.flatMap((op) => [op.id, ...[...valuesIn(op), ...definitionsOf(op)].filter(isId)]);

export const sizeOf = (ops: readonly Operation[]): number => byteLength(JSON.stringify(ops));

export function sizeRefusal(ops: readonly Operation[]): Refusal | undefined {
  const tooLarge = (most: string): Refusal => ({
    code: 'limit',
    message: `This is too much to save in one step: at most ${most}.`
  });
  if (ops.length > limits.operationsPerMutation) {
    return tooLarge(`${limits.operationsPerMutation.toLocaleString('en')} changes`);
  }
  if (sizeOf(ops) > limits.mutationBytes) return tooLarge(`${limits.mutationBytes / 1_000} kB`);
}

/** A record may be valid only with what follows its create: its first row, or its delete. */
const completes = (op: Operation, last: Operation | undefined): boolean =>
  last?.op === 'create' && idsIn([op]).includes(last.id);

/** Splits bulk work, in order, into mutations that are each well inside the limits. */
export function* inBatches(ops: Iterable<Operation>): Generator<Operation[]> {
  let batch: Operation[] = [];
  let bytes = 0;
  for (const op of ops) {
    const size = sizeOf([op]);
    const isFull = batch.length >= 500 || bytes + size > limits.mutationBytes / 4;
    const hasRoom = batch.length < 1_000 && bytes + size < limits.mutationBytes;
    if (batch.length && isFull && !(hasRoom && completes(op, batch.at(-1)))) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(op);
    bytes += size;
  }
  if (batch.length) yield batch;
}
