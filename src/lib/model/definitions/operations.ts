// The operations that make and change definitions.
import type { Kind } from '../kind';
import type { Create, Operation } from '../mutation';
import { inOrder } from '../order';
import { positionsAfter } from '../positions';
import type { Reader } from '../reader';
import { membersOf, type Fields, type RecordId, type StoredRecord } from '../record';
import { editOperations, withoutEmpty } from '../recreate';
import { nameKey } from '../text';
import { fieldsOn, ownChoice, ownField, type OwnChoice, type OwnField } from './kinds';

/** The colours of lists and choices, in OKLCH degrees. Neighbours are far apart. */
export const HUES = {
  Blue: 245,
  Green: 152,
  Orange: 55,
  Purple: 305,
  Red: 22,
  Teal: 195,
  Yellow: 98,
  Pink: 352
};

export const hueAt = (index: number): number | undefined =>
  Object.values(HUES)[index % Object.keys(HUES).length];

/** A kind's own fields in their order, without those in the trash. */
export const ownFieldsOf = ({ source }: Reader, kind: string): OwnField[] =>
  inOrder(source.find(fieldsOn, kind).filter(({ state }) => !state) as OwnField[]);

export const choicesOf = (reader: Reader, field: RecordId): OwnChoice[] =>
  inOrder(reader.referring(ownChoice, 'field', field));

/** New fields at the end of a kind's, each with its id. */
export function fieldCreations(
  reader: Reader,
  kind: string,
  all: readonly Fields[],
  newId: () => RecordId
): Create[] {
  const positions = positionsAfter(ownFieldsOf(reader, kind), all.length);
  return all.map((settings, index) => {
    const types = [...new Set([...membersOf(settings.type), ...membersOf(settings.types)])];
    const fields = withoutEmpty({ ...settings, kind, types, position: positions[index] });
    return { op: 'create', id: newId(), kind: ownField.name, fields };
  });
}

/**
 * Edits a definition that keeps in `past` every value that `present` has had. A change adds both
 * values even if the set shows them, since it may owe them to a waiting edit that is then refused.
 */
function editKeepingPast(
  kind: Kind,
  { id, fields }: StoredRecord,
  changes: Fields,
  [present, past]: [string, string]
): Operation[] {
  const ops = editOperations(kind, id, fields, { ...fields, ...changes, [past]: fields[past] });
  const values = [...new Set([...membersOf(fields[present]), ...membersOf(changes[present])])];
  return values.length > 1 ? [...ops, { op: 'add', id, field: past, values }] : ops;
}

/** It writes the definition alone, whatever changes. */
export const fieldEdit = (definition: OwnField, changes: Fields): Operation[] =>
  editKeepingPast(ownField, definition, changes, ['type', 'types']);

/** The choice for each name, and what creates those that the field lacks. */
export function choicesNamed(
  reader: Reader,
  field: RecordId,
  names: readonly string[],
  newId: () => RecordId
): { ids: RecordId[]; creations: Create[] } {
  const present = choicesOf(reader, field);
  const byName = new Map(present.map(({ id, fields }) => [nameKey(fields.name), id]));
  const positions = positionsAfter(present, names.length);
  const creations: Create[] = [];
  for (const name of names.map((one) => one.trim())) {
    if (byName.has(nameKey(name))) continue;
    const [id, position] = [newId(), positions[creations.length]];
    const hue = hueAt(present.length + creations.length);
    const fields = { name, field, spellings: [name], hue, position };
    creations.push({ op: 'create', id, kind: ownChoice.name, fields });
    byName.set(nameKey(name), id);
  }
  return { ids: names.map((name) => byName.get(nameKey(name)) as RecordId), creations };
}

export const choiceEdit = (choice: OwnChoice, changes: Fields): Operation[] =>
  editKeepingPast(ownChoice, choice, changes, ['name', 'spellings']);
