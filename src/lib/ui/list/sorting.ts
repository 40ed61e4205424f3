import type { Reading } from '$lib/model/definitions/reading';
import { readField, valueField } from '$lib/model/definitions/totals';
import { date, isLink, type Field } from '$lib/model/fields';
import { groupBy } from '$lib/model/groups';
import { fieldOf, type Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { membersOf, type StoredRecord } from '$lib/model/record';
import { inSentence, sortKey } from '$lib/model/text';
import { readingInWords } from '../record/display';
import { perValue } from './per-value';

/** Numbers come before texts, and the empty text comes last in either direction. */
type Key = string | number;

function keyMaker(reader: Reader, field: Field): (reading: Reading) => Key {
  const isDate = valueField(field).type.startsWith('date');
  // People put their own choices in an order that means something.
  const order = field.own && field.type === 'choice' ? Object.keys(field.choices) : undefined;
  return ({ value, misfit }) => {
    if (misfit || value === undefined) return sortKey(misfit ?? '');
    if (typeof value === 'number') return value;
    if (isDate) return String(value);
    if (order) return order.indexOf(String(value));
    if (field.type === 'text') return sortKey(String(value));
    const members = Array.isArray(value) ? value.toSorted() : value;
    return sortKey(readingInWords(reader, field, { value: members }));
  };
}

/** The records that share a key, in order of those keys. Among them the given order stays. */
function byKey(
  records: readonly StoredRecord[],
  keyOf: (record: StoredRecord) => Key,
  reversed: boolean
): StoredRecord[][] {
  const groups = groupBy(records, keyOf);
  const all = [...groups.keys()];
  const keys = [
    ...new Float64Array(all.filter((key) => typeof key === 'number')).sort(),
    ...all.filter((key) => typeof key === 'string' && key).sort()
  ];
  if (reversed) keys.reverse();
  if (groups.has('')) keys.push('');
  return keys.map((key) => groups.get(key) as StoredRecord[]);
}

/** @param by is a field's name, or `added`. Any other leaves the order as it is given. */
export function sorted(
  reader: Reader,
  kind: Kind,
  records: readonly StoredRecord[],
  by: string,
  reversed: boolean
): readonly StoredRecord[] {
  const field = fieldOf(kind, by);
  if (!field && by !== 'added') return reversed ? records.toReversed() : records;
  const keyOf = field && perValue(reader, [by, field], keyMaker(reader, field));
  const ordered: StoredRecord[] = [];
  for (const group of byKey(records, keyOf ?? (({ created }) => -created), reversed))
    for (const record of group) ordered.push(record);
  return ordered;
}

export interface Group {
  readonly id: string;
  readonly title: string;
  readonly records: readonly StoredRecord[];
}

/** Moments are grouped by their day. */
export function grouped(
  reader: Reader,
  records: readonly StoredRecord[],
  [name, field]: [string, Field]
): Group[] {
  const isMoment = field.type === 'dateTime';
  const shown = isMoment ? date(field.label) : field;
  const rounded = (reading: Reading): Reading =>
    isMoment && reading.value ? { value: String(reading.value).slice(0, 10) } : reading;
  const makeKey = keyMaker(reader, shown);
  const keyOf = perValue(reader, [name, field], (reading) => {
    const key = makeKey(rounded(reading));
    // Two owners of one name are two groups.
    return key && isLink(field) ? `${key}\0${membersOf(reading.value).toSorted()}` : key;
  });
  const none = field.type === 'flag' ? `${field.label}: no` : `No ${inSentence(field.label)}`;
  return byKey(records, keyOf, false).map((members) => {
    const first = members[0] as StoredRecord;
    return {
      id: `group:${keyOf(first)}`,
      records: members,
      // There may be as many groups as records, and only a few are on the screen.
      get title() {
        const reading = rounded(readField(reader, first, [name, field]));
        if (field.type === 'flag' && reading.value) return `${field.label}: yes`;
        return readingInWords(reader, shown, reading) || none;
      }
    };
  });
}
