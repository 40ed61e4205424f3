// What holds for lists, fields and choices beyond what their declarations say.
import { listIdOf, listKind } from '../definitions/keys';
import {
  allLists,
  fieldProblem,
  fieldsOn,
  ownChoice,
  ownField,
  ownList
} from '../definitions/kinds';
import type { Kind } from '../kind';
import { limits } from '../limits';
import { isId, type StoredRecord } from '../record';
import { existing, infoOf, refusePurged, type Context } from './context';
import { refuse } from './refusal';
import { stamped } from './stamps';
import { withReview, withValue } from './values';

/** Follows a list's merges. Nothing if it has been purged, and the operation is moot. */
export function kindNamed(context: Context, name: string): Kind | undefined {
  const id = listIdOf(name);
  if (!isId(id)) return infoOf(context, name).kind;
  const list = existing(context, id);
  if (list.state === 'purged') return refusePurged(context, 'Its list was deleted for good.');
  if (list.kind !== ownList.name) refuse('invalid', 'That is not a list.');
  return infoOf(context, listKind(list.id)).kind;
}

export function requireSoundDefinition(context: Context, { kind, fields }: StoredRecord): void {
  if (kind !== ownField.name) return;
  const problem = fieldProblem(infoOf(context, String(fields.kind)).kind, String(fields.name));
  if (problem) refuse('invalid', problem, { field: 'name' });
}

/**
 * Two fields that become one are shown to others only if both were, or values that were entered in
 * private would appear on public pages. The tick that gives way is put up for review.
 */
export function withStricterAudience(
  context: Context,
  merged: StoredRecord,
  originals: readonly StoredRecord[]
): StoredRecord {
  if (merged.kind !== ownField.name || !merged.fields.public) return merged;
  if (originals.every(({ fields }) => fields.public)) return merged;
  return withReview(withValue(stamped(context, merged, 'public'), 'public', null), 'public', true);
}

/** Those in the trash count, so that a restore is never refused. */
export function requireRoom(
  { records, schema, resent }: Context,
  { kind, fields }: StoredRecord
): void {
  const below = (count: number, most: number, what: string): void => {
    if (count < most) return;
    refuse(
      'limit',
      `${what.replace('#', most.toLocaleString('en'))}, with those in the trash. Delete one for good first.`
    );
  };
  if (resent) return;
  if (kind === ownList.name) {
    below(records.find(allLists, '').length, limits.listsPerSpace, 'A space can have # lists');
  } else if (kind === ownField.name) {
    const { length } = records.find(fieldsOn, String(fields.kind));
    below(length, limits.ownFieldsPerKind, 'A list can have # fields of your own');
  } else if (kind === ownChoice.name) {
    const { length } = records.find(schema.link(kind, 'field').index, String(fields.field));
    below(length, limits.choicesPerField, 'A field can have # choices');
  }
}
