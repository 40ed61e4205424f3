// What a form saves for own fields, beyond what it does for any field.
import { v7 as newId } from 'uuid';
import { REVEALED } from '$lib/model/definitions/keys';
import { choicesNamed } from '$lib/model/definitions/operations';
import type { Create, Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import { membersOf, type RecordId } from '$lib/model/record';
import { resolve } from '$lib/model/source';
import { nameKey } from '$lib/model/text';
import { typedNames, type Answer } from './answers';
import type { ChoicesControl, Control } from './controls';

/** A name means the choice that had it when the form opened, though that be renamed since. */
export function chosenIds(
  reader: Reader,
  { field }: ChoicesControl,
  answer: Answer
): { ids: RecordId[]; creations: Create[] } {
  const known = new Map(Object.entries(field.choices).map(([id, name]) => [nameKey(name), id]));
  const names = typedNames(answer);
  const { id = '' } = field.own ?? {};
  const others = names.filter((name) => !known.has(nameKey(name)));
  const { ids, creations } = choicesNamed(
    reader,
    resolve(reader.source, id)?.id ?? id,
    others,
    newId
  );
  const typed = names.flatMap((name) => known.get(nameKey(name)) ?? []);
  return { ids: [...new Set([...answer.input.ids, ...typed, ...ids])], creations };
}

/** Members that the form could not show, because they are in the trash. They stay. */
export const unseenMembers = ({ source }: Reader, { seen }: Answer): RecordId[] =>
  Array.isArray(seen) ? seen.filter((id) => resolve(source, id)?.state === 'deleted') : [];

/**
 * On an anonymous record, a value is shown to others if the form said that it would be. So making a
 * field public later reveals nothing that was entered in private, and one that the form calls
 * private is withdrawn even if it is left as it was.
 */
export function revealing(
  reader: Reader,
  id: RecordId,
  controls: readonly Control[],
  isChanged: (name: string) => boolean
): Operation[] {
  const revealed = membersOf(resolve(reader.source, id)?.fields[REVEALED]);
  return (['add', 'remove'] as const).flatMap((op) => {
    const values = controls.flatMap((control) => {
      const own = control.type === 'rows' ? undefined : control.field?.own;
      if (!own || !!own.isPublic !== (op === 'add')) return [];
      const { name } = control;
      return isChanged(name) || (op === 'remove' && revealed.includes(name)) ? name : [];
    });
    return values.length ? { op, id, field: REVEALED, values } : [];
  });
}
