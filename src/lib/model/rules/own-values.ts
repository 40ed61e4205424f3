// Values of own fields. The rules ask only for the definitions that an operation names.
import { validate as isUuid } from 'uuid';
import { currentName, fieldIdOf, listIdOf, ownKey } from '../definitions/keys';
import { holdsIds, ownChoice, ownField, typesOf, type OwnField } from '../definitions/kinds';
import { isPlainText, ownType, storedProblem } from '../definitions/types';
import { text, type Field } from '../fields';
import type { Kind } from '../kind';
import { isEmpty, isId, membersOf, type StoredRecord, type Value } from '../record';
import { resolve } from '../source';
import { existing, refusePurged, type Context } from './context';
import { refuse } from './refusal';

/** Receipts keep a refusal's message and must hold nothing that people typed, so not the name. */
const LABEL = 'A field of your own';

/** Between them, these take whatever any type can hold. */
const BROADEST = ['longText', 'number', 'flag', 'links'];

/**
 * An own field as the rules see it. It takes a value of any type that it has had, and is never
 * required, so that nobody's change to it can turn away an edit that was waiting.
 */
function asStored(definition: OwnField, { resent, provisional }: Context): Field {
  // The change of type may have been lost in a restore, or been refused.
  const types = [...typesOf(definition), ...(resent || provisional ? BROADEST : [])];
  return {
    ...text(LABEL, { merges: definition.fields.type === 'longText' }),
    own: { id: definition.id, types },
    problem: (value) => storedProblem(types, value)
  };
}

/** The field and its present name, or nothing if it has been purged and the operation is moot. */
export function ownFieldNamed(
  context: Context,
  kind: Kind,
  name: string
): [string, Field] | undefined {
  const id = fieldIdOf(name);
  if (!isId(id)) refuse('invalid', `This version does not know that ${kind.singular} field.`);
  const definition = existing(context, id, name);
  if (definition.state === 'purged') {
    return refusePurged(context, 'A field that it fills in was deleted for good.', name);
  }
  if (definition.kind !== ownField.name || definition.fields.kind !== kind.name) {
    const message =
      listIdOf(kind.name) && listIdOf(String(definition.fields.kind))
        ? 'It fills in a field of another list. A merge of the two may have been refused or lost.'
        : `That is not one of this ${kind.singular}’s fields.`;
    refuse('invalid', message, { field: name });
  }
  return [ownKey(definition.id), asStored(definition as OwnField, context)];
}

/** The value with each id in it as it stands after merges. It need not be valid. */
export function withCurrentIds(
  { records }: Context,
  { own }: Field,
  value: Value | null
): Value | null {
  if (!own || !holdsIds(own.types) || !membersOf(value).length) return value;
  const members = membersOf(value).map((one) => (isId(one) && resolve(records, one)?.id) || one);
  return Array.isArray(value) ? [...new Set(members)] : (members[0] ?? null);
}

/** Whether any of these values of the field is the id of a choice or a record, and so no text. */
export const isAnyAnId = ({ records }: Context, { own }: Field, values: unknown[]): boolean =>
  !!own && holdsIds(own.types) && values.some((value) => isId(value) && records.get(value));

/** The survivor of a merge of two links also takes the edits that waited for the loser's target. */
export function withTargetOf(
  { records }: Context,
  survivor: StoredRecord,
  loser: StoredRecord
): StoredRecord {
  if (survivor.kind !== ownField.name || !loser.fields.to) return survivor;
  const [kept, lost] = [survivor, loser].map(({ fields }) =>
    currentName(records, String(fields.to))
  );
  if (kept === lost && loser.stamps?.to === undefined) return survivor;
  return { ...survivor, stamps: { to: survivor.created, ...survivor.stamps } };
}

function isTarget(context: Context, definition: OwnField, record: StoredRecord): boolean {
  const has = (holds: string): boolean =>
    typesOf(definition).some((type) => ownType(type).holds === holds);
  if (record.kind === ownChoice.name)
    return has('choices') && record.fields.field === definition.id;
  // A link that has been pointed elsewhere may have waiting edits for any earlier target.
  const wasRedirected = definition.stamps?.to !== undefined;
  const to = currentName(context.records, definition.fields.to ?? '');
  return has('records') && (wasRedirected || record.kind === to);
}

/** A value whose shape is right, with its choices and linked records checked. */
export function checkedOwnValue(
  context: Context,
  [name, field]: [string, Field],
  given: Value
): Value | null {
  const { id = '', types = [] } = field.own ?? {};
  const definition = context.records.get(id) as OwnField;
  if (!holdsIds(types)) return given;
  const isText = (member: string): boolean => isPlainText(types, member);

  const members = membersOf(given).flatMap((member) => {
    const record = isId(member) ? resolve(context.records, member) : undefined;
    // One of the app's own ids waits for its record, unless the field is known to have held text.
    const mayBeText = isUuid(member) ? isPlainText(typesOf(definition), member) : isText(member);
    if (!record && mayBeText) return member;
    if (!isId(member)) refuse('invalid', `${LABEL} must refer to a record.`, { field: name });
    const target = record ?? existing(context, member, name);
    if (target.state === 'purged') {
      // A link to a purged record is left empty, as a built-in one is.
      if (types.every((type) => ownType(type).holds !== 'choices')) return [];
      return refusePurged(context, 'One of its choices was deleted for good.', name) ?? [];
    }
    if (isText(member) || isTarget(context, definition, target)) return target.id;
    refuse('invalid', `${LABEL} refers to the wrong kind of record.`, { field: name });
  });
  if (!membersOf(given).length) return given;
  const value = Array.isArray(given) ? [...new Set(members)] : members[0];
  return isEmpty(value) ? null : value;
}
