import { isSet } from '$lib/model/fields';
import { fieldOf, type Inverse, type Kind } from '$lib/model/kind';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import { sameValue, type Fields, type RecordId, type Value } from '$lib/model/record';
import { editOperations, withoutEmpty } from '$lib/model/recreate';
import {
  detailsOf,
  isAsked,
  isTouched,
  typedNames,
  typedValue,
  type Answer,
  type Answers
} from './answers';
import type { Control } from './controls';
import { findOrCreate } from './naming';
import { chosenIds, revealing, unseenMembers } from './own-fields';
import { rowOperations } from './rows';

export interface Submission {
  readonly kind: Kind;
  readonly id: RecordId;
  /** For a new record, the fields that it has besides those in the form. */
  readonly given?: Fields;
  readonly controls: readonly Control[];
  readonly answers: Answers;
}

/** Ticks of records that point here. Unticking clears a link only if it is still to this record. */
function inverseOperations(
  reader: Reader,
  { kind, field }: Inverse,
  id: RecordId,
  { before, after }: { before: RecordId[]; after: RecordId[] }
): Operation[] {
  const target = reader.schema.get(kind).kind;
  const isMany = fieldOf(target, field)?.type === 'referenceSet';
  // A record that has been deleted for good since the form opened would get all of it refused.
  const only = (these: RecordId[], those: RecordId[]): RecordId[] =>
    these.filter((one) => !those.includes(one) && reader.source.get(one)?.state !== 'purged');

  const link = (other: RecordId): Operation => {
    if (isMany) return { op: 'add', id: other, field, values: [id] };
    const seen = reader.get(target, other)?.fields[field] ?? null;
    return { op: 'update', id: other, changes: { [field]: { value: id, seen } } };
  };
  const unlink = (other: RecordId): Operation => ({ op: 'remove', id: other, field, values: [id] });
  return [...only(before, after).map(unlink), ...only(after, before).map(link)];
}

/** A whole form as one mutation: new related records, the record itself, and links to it. */
export function operationsFor(
  reader: Reader,
  { kind, id, given, controls, answers }: Submission
): Operation[] {
  const creations: Operation[] = [];
  const links: Operation[] = [];
  const seen: Partial<Record<string, Value>> = {};
  const wanted: Partial<Record<string, Value>> = { ...given };

  for (const control of controls) {
    const { name } = control;
    const answer = answers[name] as Answer;
    const isHidden = control.type === 'value' && !isAsked(control, answers);
    if (!given && !isTouched(answer) && !isHidden) continue;
    if (control.type === 'rows') {
      links.push(...rowOperations(reader, control, id, answer));
      continue;
    }
    if (control.type === 'value') {
      seen[name] = answer.seen ?? undefined;
      wanted[name] = typedValue(control, answers);
      continue;
    }
    if (control.type === 'choices') {
      const chosen = chosenIds(reader, control, answer);
      creations.push(...chosen.creations);
      seen[name] = answer.seen ?? undefined;
      wanted[name] = isSet(control.field)
        ? [...unseenMembers(reader, answer), ...chosen.ids]
        : chosen.ids[0];
      continue;
    }

    const named = typedNames(answer).map((one) =>
      findOrCreate(reader, control.target, one, detailsOf(control, answer))
    );
    creations.push(...named.flatMap(({ creation }) => creation));
    // Typed names come first, since one wins over the radio button that is selected.
    const ids = [...new Set([...named.map((one) => one.id), ...answer.input.ids])];
    if (control.inverse) {
      links.push(
        ...inverseOperations(reader, control.inverse, id, { before: answer.start.ids, after: ids })
      );
    } else if (control.type === 'ticks' || control.type === 'names') {
      // An own field may hold other ids than those shown, or a value of an earlier type.
      const isOwn = !!control.field?.own;
      seen[name] = isOwn ? (answer.seen ?? undefined) : answer.start.ids;
      wanted[name] = [
        ...new Set([...(isOwn ? unseenMembers(reader, answer) : []), ...answer.input.ids, ...ids])
      ];
    } else [seen[name], wanted[name]] = [answer.seen ?? undefined, ids[0]];
  }

  const isChanged = (name: string): boolean => !sameValue(seen[name], wanted[name]);
  if (kind.anonymous) links.push(...revealing(reader, id, controls, isChanged));
  if (!given) return [...creations, ...editOperations(kind, id, seen, wanted), ...links];
  const fields = withoutEmpty(wanted);
  return [...creations, { op: 'create', id, kind: kind.name, fields }, ...links];
}
