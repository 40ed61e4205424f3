import type { Layer } from '../layer';
import type { Operation, Refusal } from '../mutation';
import type { Context } from './context';
import { create } from './create';
import { merge } from './merge';
import type { ApplyOptions } from './options';
import { GuardedLayer, ONLY_VIEWER } from './permit';
import { Refused } from './refusal';
import { publish } from './publish';
import { purge } from './purge';
import { requireRows } from './rows';
import { restore, trash } from './trash';
import { changeSet, dismiss, update } from './update';

export type { ApplyOptions };

function applyOperation(context: Context, op: Operation): void {
  switch (op.op) {
    case 'create':
      return create(context, op);
    case 'update':
      return update(context, op);
    case 'add':
    case 'remove':
      return changeSet(context, op);
    case 'delete':
      return trash(context, op.id);
    case 'restore':
      return restore(context, op.id);
    case 'merge':
      return merge(context, op);
    case 'purge':
      return purge(context, op);
    case 'dismiss':
      return dismiss(context, op);
    case 'publish':
    case 'unpublish':
      return publish(context, op);
  }
}

/**
 * The rules, the same on the device and on the server. Either every operation's changes go into
 * `space`, or none do and the reason is returned.
 */
export function applyMutation(
  space: Layer,
  ops: readonly Operation[],
  options: ApplyOptions
): Refusal | undefined {
  if (options.role === 'viewer') return ONLY_VIEWER;
  // Definitions are read from the space as they are needed, so a device decides as the server does.
  const given = { ...options, schema: options.schema.builtIn };
  const context: Context = { ...given, records: new GuardedLayer(space, given) };
  for (const rule of [applyOperation, requireRows]) {
    for (const op of ops) {
      try {
        rule(context, op);
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
        options.onSteps?.(context.records.steps);
        return { ...error.refusal, id: op.id };
      }
    }
  }
  options.onSteps?.(context.records.steps);
  for (const record of context.records.changes.all()) space.put(record);
}
