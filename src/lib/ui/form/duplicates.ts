// Records that a form may be about to repeat.
import { membersOf, type RecordId, type StoredRecord, type Value } from '$lib/model/record';
import type { Reader } from '$lib/model/reader';
import { nameKey } from '$lib/model/text';
import type { Listing } from '../list/listing';
import { folded } from '../list/search';
import { typedValue } from './answers';
import type { Submission } from './operations';

/** The record that a new one would merge into, because it has the same unique key. */
export function twinOf(
  reader: Reader,
  { kind, given, controls, answers }: Submission
): StoredRecord | undefined {
  if (!given) return undefined;
  const typed = controls.flatMap((control) =>
    control.type === 'value' ? [[control.name, typedValue(control, answers)] as const] : []
  );
  return reader.withKey(kind, { ...given, ...Object.fromEntries(typed) });
}

/** A few other records whose field has this text, or one of these, however it is spaced. */
export function sharing(
  listing: Listing,
  field: string,
  value: Value | undefined,
  except?: RecordId
): StoredRecord[] {
  const keyOf = (text: string): string => folded(nameKey(text));
  const found = membersOf(value).flatMap((text) => {
    const hasIt = ({ id, fields }: StoredRecord): boolean =>
      id !== except && membersOf(fields[field]).some((one) => keyOf(one) === keyOf(text));
    return listing.search(text).best(3, hasIt);
  });
  return [...new Set(found)];
}
