import type { Reading } from '$lib/model/definitions/reading';
import { readField, valueField } from '$lib/model/definitions/totals';
import { date, isLink, type Field } from '$lib/model/fields';
import { groupBy } from '$lib/model/groups';
import { fieldOf, type Kind } from '$lib/model/kind';
import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import { membersOf, type StoredRecord } from '$lib/model/record';
import { inSentence, sortKey } from '$lib/model/text';
import { readingInWords } from '../record/display';
import type { PageOrder } from '../views/settings';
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
    if (isDate) return Number(String(value).replace(/\D/g, ''));
    if (order) return order.indexOf(String(value));
    if (field.type === 'text') return sortKey(String(value));
    const members = Array.isArray(value) ? value.toSorted() : value;
    return sortKey(readingInWords(reader, field, { value: members }));
  };
}

/** The places of the keys, in their order. Among equal ones the given order stays. */
function orderOf(keys: readonly Key[], reversed: boolean): number[] {
  const {
    number = [],
    string = [],
    empty = []
  } = Object.fromEntries(
    groupBy(keys.keys(), (at) => (keys[at] === '' ? 'empty' : typeof keys[at]))
  );
  const direction = reversed ? -1 : 1;
  number.sort((a, b) => direction * ((keys[a] as number) - (keys[b] as number)));
  string.sort((a, b) => direction * compareText(keys[a] as string, keys[b] as string));
  return reversed ? string.concat(number, empty) : number.concat(string, empty);
}

/** Most edits are of another field than the one that a list is sorted by. */
const lastOrders = new WeakMap<object, { keys: Key[]; reversed: boolean; order: number[] }>();

function rememberedOrder(subject: object, keys: Key[], reversed: boolean): number[] {
  const last = lastOrders.get(subject);
  const isSame = last?.reversed === reversed && last.keys.length === keys.length;
  if (isSame && keys.every((key, at) => key === last.keys[at])) return last.order;
  const order = orderOf(keys, reversed);
  lastOrders.set(subject, { keys, reversed, order });
  return order;
}

/**
 * @param by is a field's name, or `added`. Any other leaves the order as it is given.
 * @param page may give one more name that can be sorted by.
 */
export function sorted(
  reader: Reader,
  kind: Kind,
  records: readonly StoredRecord[],
  by: string,
  reversed: boolean,
  page?: PageOrder
): readonly StoredRecord[] {
  const field = fieldOf(kind, by);
  const timeOf = by === page?.by ? page.timeOf : undefined;
  if (!field && !timeOf && by !== 'added') return reversed ? records.toReversed() : records;
  const keyOf = field && perValue(reader, [by, field], 'sort', keyMaker(reader, field));
  const keys = records.map(keyOf ?? ((record) => -(timeOf?.(record) ?? record.created)));
  return rememberedOrder(field ?? kind, keys, reversed).map((at) => records[at] as StoredRecord);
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
  const keyOf = perValue(reader, [name, field], 'group', (reading) => {
    const key = makeKey(rounded(reading));
    // Two owners of one name are two groups.
    return key && isLink(field) ? `${key}\0${membersOf(reading.value).toSorted()}` : key;
  });
  const none = field.type === 'flag' ? `${field.label}: no` : `No ${inSentence(field.label)}`;
  const groups = groupBy(records, keyOf);
  const keys = [...groups.keys()];
  return orderOf(keys, false).map((at) => {
    const members = groups.get(keys[at] as Key) as StoredRecord[];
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
