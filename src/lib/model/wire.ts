// Validators for what `protocol.ts` and `mutation.ts` describe. Only the server loads them.
import { z } from 'zod';
import { HASH_PATTERN } from './files/attachment';
import type { SpaceFile } from './files/protocol';
import { limits } from './limits';
import type { Operation } from './mutation';
import type { ForgetRequest, PullRequest } from './protocol';
import { ID_PATTERN, isId } from './record';

const id = z.string().regex(ID_PATTERN);
const count = z.int().nonnegative();
const name = z.string().max(100);

// zod reports every bad item of a list, which takes a hundred times the memory of the list. So
// lists are either checked in one go or have their length checked first.
const texts = z.custom<string[]>(
  (list) => Array.isArray(list) && list.every((item) => typeof item === 'string')
);

/** More than any kind declares, with all the fields that people can add to it. */
const MOST_FIELDS = 100 + limits.ownFieldsPerKind;

// Only the shape is checked here. The rules check values, and can say which field is wrong.
const value = z.union([z.string(), z.number(), z.boolean(), texts]);

/** zod skips a `__proto__` key without a word, which would accept a mutation and lose a value. */
const byField = <T>(values: z.ZodType<T>): z.ZodType<Record<string, T>> =>
  z
    .custom(
      (map) =>
        typeof map === 'object' &&
        map !== null &&
        !Object.hasOwn(map, '__proto__') &&
        Object.keys(map).length <= MOST_FIELDS
    )
    .pipe(z.record(name, values));

const change = z.object({
  value: value.nullable(),
  seen: value.nullable(),
  onlyIfSeen: z.boolean().optional()
});

const operation: z.ZodType<Operation> = z.discriminatedUnion('op', [
  z.object({ op: z.literal('create'), id, kind: name, fields: byField(value) }),
  z.object({ op: z.literal('update'), id, changes: byField(change) }),
  z.object({ op: z.enum(['add', 'remove']), id, field: name, values: texts }),
  z.object({ op: z.enum(['delete', 'restore', 'unpublish']), id }),
  z.object({ op: z.literal('publish'), id, pictures: z.boolean().optional() }),
  z.object({ op: z.literal('purge'), id, copied: name.optional() }),
  z.object({ op: z.literal('merge'), id, into: id }),
  z.object({ op: z.literal('dismiss'), id, field: name, value: value.nullable() })
]);

/** The operations, if there are some and all are well formed. It stops at the first that is not. */
export function parseOperations(list: unknown): Operation[] | undefined {
  if (!Array.isArray(list) || !list.length) return undefined;
  const ops: Operation[] = [];
  for (const item of list) {
    const { data } = operation.safeParse(item);
    if (!data) return undefined;
    ops.push(data);
  }
  return ops;
}

const spaceRequest = z.object({
  space: id,
  seen: z.object({ seq: count, token: name }).nullable()
});

/** Operations are checked one mutation at a time, so that a bad one does not stop the others. */
export const pushRequest = spaceRequest.extend({
  withChanges: z.boolean().optional(),
  mutations: z
    .array(z.unknown())
    .max(limits.mutationsPerPush)
    .pipe(
      z.array(
        z.object({
          id,
          ops: z.unknown(),
          at: count.optional(),
          resent: z.boolean().optional(),
          provisional: z.boolean().optional()
        })
      )
    )
});

export type UncheckedPush = z.infer<typeof pushRequest>;

export const pullRequest: z.ZodType<PullRequest, PullRequest> = spaceRequest.extend({
  after: z.object({ seq: count, id: id.optional() }),
  perChunk: z.int().positive().optional()
});

export const forgetRequest: z.ZodType<ForgetRequest, ForgetRequest> = z.object({
  space: id,
  mutations: z.custom<string[]>(
    (list) =>
      Array.isArray(list) &&
      !!list.length &&
      list.length <= limits.mutationsPerPush &&
      list.every(isId)
  )
});

export const spaceFile: z.ZodType<SpaceFile, SpaceFile> = z.object({
  space: id,
  hash: z.string().regex(HASH_PATTERN),
  size: count
});
