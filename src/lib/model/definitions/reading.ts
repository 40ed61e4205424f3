// Changing a field's type rewrites no value. Each is read in the present type, where it can be.
import { isLink, isSet, type Field } from '../fields';
import type { ChoiceField } from '../fields/choice';
import type { ChoiceSetField } from '../fields/choice-set';
import { formatDuration } from '../fields/duration';
import type { Own } from '../fields/field';
import { writeNumber } from '../numerals';
import type { Reader } from '../reader';
import { isEmpty, type StoredRecord, type Value } from '../record';
import { resolve } from '../source';
import { nameKey } from '../text';
import { holdsIds } from './kinds';

/** A value of the field's type, or the text of one that does not fit it, or neither. */
export interface Reading {
  readonly value?: Value;
  readonly misfit?: string;
}

/** One member of a stored value: as text, and the record that it is the id of. */
interface Member {
  readonly text: string;
  readonly record?: StoredRecord;
}

function plainText({ types }: Own, stored: string | number | boolean): string {
  if (typeof stored !== 'number') return stored === true ? 'yes' : String(stored);
  const isTime = types.includes('duration') && !types.includes('number');
  return isTime ? formatDuration(stored) : writeNumber(stored);
}

/** Choices and linked records that are in the trash or gone are left out. */
function membersIn(reader: Reader, own: Own, stored: Value): Member[] {
  const mayBeIds = holdsIds(own.types);
  return [stored].flat().flatMap((one) => {
    const record = mayBeIds && typeof one === 'string' ? resolve(reader.source, one) : undefined;
    if (!record) return { text: plainText(own, one) };
    return reader.isVisible(record) ? { text: reader.titleOf(record), record } : [];
  });
}

/** The texts that a stored value is made of, whatever the field's type. */
export const textsOf = (reader: Reader, { own }: Field, stored: Value | undefined): string[] =>
  own && !isEmpty(stored) ? membersIn(reader, own, stored).map(({ text }) => text) : [];

/** A text that holds several choices has commas between them. */
export const splitChoices = (text: string): string[] =>
  text.split(/[,;\n]/).flatMap((part) => part.trim() || []);

function chosen(
  field: ChoiceField | ChoiceSetField,
  { text, record }: Member
): (string | undefined)[] {
  if (record && Object.hasOwn(field.choices, record.id)) return [record.id];
  const spelt = (one: string): string | undefined => field.spellings?.get(nameKey(one));
  return spelt(text) || !isSet(field) ? [spelt(text)] : splitChoices(text).map(spelt);
}

function idsFor(field: Field, members: readonly Member[]): Value | undefined {
  const found = members.flatMap((member) => {
    if ('choices' in field) return chosen(field, member);
    return isLink(field) && member.record?.kind === field.to ? member.record.id : undefined;
  });
  const ids = [...new Set(found)];
  if (!ids.every((id) => id !== undefined)) return undefined;
  return isSet(field) ? ids : ids.length === 1 ? ids[0] : undefined;
}

function fromText(field: Field, text: string): Reading {
  if (field.type === 'flag' && /^(no?|false|0)$/i.test(text)) return {};
  if (field.type === 'flag' && /^(y|true|1|x)$/i.test(text)) return { value: true };
  const day = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d)?$/.exec(text)?.[1];
  const meant =
    day && field.type === 'date'
      ? day
      : day === text && field.type === 'dateTime'
        ? `${day}T00:00`
        : text;
  const value = field.parse(meant);
  return field.problem(value) ? { misfit: text } : { value };
}

/** What a stored value comes to in its field. That of a built-in field is always as it is stored. */
export function readAs(reader: Reader, field: Field, stored: Value | null | undefined): Reading {
  if (isEmpty(stored)) return {};
  const { own } = field;
  if (!own) return { value: stored };
  const holdsRecords = isLink(field) || 'choices' in field;
  // Most values are as their type wants them, and lists read thousands at a time.
  const mayBeId = typeof stored === 'string' && field.type === 'text' && own.types.length > 1;
  if (!isLink(field) && !mayBeId && !field.problem(stored)) return { value: stored };

  const members = membersIn(reader, own, stored);
  if (!members.length) return {};
  const text = members.map((member) => member.text).join(', ');
  if (!holdsRecords) return fromText(field, text);
  const value = idsFor(field, members);
  return isEmpty(value) ? { misfit: text } : { value };
}
