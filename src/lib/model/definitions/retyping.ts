// What a change of type would do to the values that a field holds.
import { groupBy } from '../groups';
import { limits } from '../limits';
import type { Create } from '../mutation';
import type { Reader } from '../reader';
import type { Fields, RecordId, Value } from '../record';
import { nameKey } from '../text';
import { ownKey } from './keys';
import { ownChoice, typesOf, type OwnChoice, type OwnField } from './kinds';
import { choicesNamed, choicesOf } from './operations';
import { readAs, splitChoices, textsOf } from './reading';
import { fieldFor } from './space-schema';
import { ownType } from './types';
import { usersOf } from './usage';

export interface Retyping {
  /** How many records show a value now. */
  readonly values: number;
  /** Those values that would not fit, as text. */
  readonly misfits: readonly string[];
  /** What makes choices of the values that are none yet. */
  readonly offered: readonly Create[];
}

/** @param takesOffered counts as if the offered choices were added. */
export function retyping(
  reader: Reader,
  definition: OwnField,
  changes: Fields,
  takesOffered: boolean,
  newId: () => RecordId
): Retyping {
  const { id } = definition;
  const next = {
    ...definition,
    fields: { ...definition.fields, ...changes, types: typesOf(definition) }
  } as OwnField;
  const choices = choicesOf(reader, id);
  const field = fieldFor(reader.source, next, choices);
  const stored = usersOf(reader.source, definition)
    .filter((record) => reader.isVisible(record))
    .map(({ fields }) => fields[ownKey(id)] as Value)
    .filter((value) => textsOf(reader, field, value).length);
  const misfitting = stored.filter((value) => readAs(reader, field, value).misfit);

  const isMany = next.fields.type === 'choices';
  const texts =
    ownType(next.fields.type).holds === 'choices'
      ? misfitting.flatMap((value) => textsOf(reader, field, value))
      : [];
  const names = (isMany ? texts.flatMap(splitChoices) : texts).filter(
    (name) => !ownChoice.fields.name.problem(name)
  );
  const distinct = [...groupBy(names, nameKey).values()].map(([first]) => first as string);
  const room = Math.max(0, limits.choicesPerField - choices.length);
  const offered = choicesNamed(reader, id, distinct.slice(0, room), newId).creations;

  const added = offered.map(
    (op) => ({ ...op, created: Number.MAX_SAFE_INTEGER, updated: 0 }) as unknown as OwnChoice
  );
  const final = takesOffered ? fieldFor(reader.source, next, [...choices, ...added]) : field;
  const misfits = misfitting.flatMap((value) => readAs(reader, final, value).misfit ?? []);
  return { values: stored.length, misfits, offered };
}
