// What a list can be filtered by. In the address, a condition is `field.operator.value`.
import { addDays, formatDay, isDay, type Day } from '$lib/model/calendar';
import type { Reading } from '$lib/model/definitions/reading';
import { valueField } from '$lib/model/definitions/totals';
import { isLink, isSet, type Field } from '$lib/model/fields';
import type { Reader } from '$lib/model/reader';
import { membersOf, type StoredRecord } from '$lib/model/record';
import { resolve } from '$lib/model/source';
import { counted, searchKey } from '$lib/model/text';
import { perValue } from '../list/per-value';
import { readingInWords } from '../record/display';

export interface Condition {
  readonly field: string;
  readonly operator: string;
  /** The same in every locale: a number has a point, and ids have points between them. */
  readonly value: string;
}

export function readCondition(text: string): Condition {
  const [field = '', operator = '', ...rest] = text.split('.');
  return { field, operator, value: rest.join('.') };
}

export const writeCondition = ({ field, operator, value }: Condition): string =>
  `${field}.${operator}${value && `.${value}`}`;

type Test = (reading: Reading) => boolean;

interface Given {
  readonly reader: Reader;
  readonly field: Field;
  readonly today: Day;
}

export interface Operator {
  readonly label: string;
  /** What is entered after it. */
  readonly takes?: 'text' | 'number' | 'day' | 'days' | 'members';
  test(value: string, given: Given): Test;
}

type Operators = Readonly<Record<string, Operator>>;

const opposite = (label: string, { takes, test }: Operator): Operator => ({
  label,
  takes,
  test(value, given) {
    const passes = test(value, given);
    return (reading) => !passes(reading);
  }
});

const empty: Operator = {
  label: 'is empty',
  test:
    (_, { reader, field }) =>
    ({ value, misfit }) =>
      !misfit &&
      (isLink(field) ? !reader.some(field.to, membersOf(value)).length : value === undefined)
};

const PRESENCE: Operators = { empty, filled: opposite('is not empty', empty) };

const onText = (label: string, passes: (text: string, wanted: string) => boolean): Operator => ({
  label,
  takes: 'text',
  test(value, { reader, field }) {
    const wanted = searchKey(value.trim());
    return (reading) => {
      const isPlain = field.type.startsWith('text') && !reading.misfit;
      const texts = isPlain ? membersOf(reading.value) : [readingInWords(reader, field, reading)];
      return texts.some((text) => passes(searchKey(text), wanted));
    };
  }
});

const onNumber = (label: string, passes: (value: number, limit: number) => boolean): Operator => ({
  label,
  takes: 'number',
  test:
    (limit) =>
    ({ value }) =>
      typeof value === 'number' && passes(value, Number(limit))
});

const dayIn = ({ value }: Reading): Day => String(value ?? '').slice(0, 10);

const onDay = (label: string, passes: (day: Day, limit: Day) => boolean): Operator => ({
  label,
  takes: 'day',
  test: (limit) => (reading) => !!reading.value && passes(dayIn(reading), limit)
});

/** Today counts, in either direction. */
const within = (label: string, direction: 1 | -1): Operator => ({
  label,
  takes: 'days',
  test(days, { today }) {
    const [first = '', last = ''] = [today, addDays(today, direction * Number(days))].sort();
    return (reading) => dayIn(reading) >= first && dayIn(reading) <= last;
  }
});

/** The choices or records that a condition names, after any merges. */
export const membersIn = ({ source }: Reader, value: string): string[] =>
  value ? value.split('.').map((id) => resolve(source, id)?.id ?? id) : [];

const onMembers = (label: string, how: 'some' | 'every'): Operator => ({
  label,
  takes: 'members',
  test(value, { reader }) {
    const wanted = membersIn(reader, value);
    return (reading) => wanted[how]((one) => membersOf(reading.value).includes(one));
  }
});

const contains = onText('contains', (text, wanted) => text.includes(wanted));
const isText = onText('is', (text, wanted) => text === wanted);
const equals = onNumber('is', (value, limit) => value === limit);
const any = onMembers('is any of', 'some');

const TEXT: Operators = {
  contains,
  lacks: opposite('does not contain', contains),
  is: isText,
  not: opposite('is not', isText),
  starts: onText('starts with', (text, wanted) => text.startsWith(wanted)),
  ...PRESENCE
};

const NUMBER: Operators = {
  more: onNumber('is more than', (value, limit) => value > limit),
  less: onNumber('is less than', (value, limit) => value < limit),
  least: onNumber('is at least', (value, limit) => value >= limit),
  most: onNumber('is at most', (value, limit) => value <= limit),
  equals,
  differs: opposite('is not', equals),
  ...PRESENCE
};

const DATE: Operators = {
  before: onDay('is before', (day, limit) => day < limit),
  after: onDay('is after', (day, limit) => day > limit),
  on: onDay('is on', (day, limit) => day === limit),
  next: within('is within the next', 1),
  last: within('is within the last', -1),
  past: {
    label: 'is in the past',
    test: (_, given) => (reading) => !!reading.value && dayIn(reading) < given.today
  },
  ...PRESENCE
};

const FLAG: Operators = { filled: opposite('is yes', empty), empty: { ...empty, label: 'is no' } };

/** Those that suit the field's type, by their names in the address. A new condition has the first. */
export function operatorsFor(declared: Field): Operators {
  const field = valueField(declared);
  if (field.type === 'flag') return FLAG;
  if (field.type.startsWith('date')) return DATE;
  if (['number', 'duration', 'rating'].includes(field.type)) return NUMBER;
  if (!isLink(field) && !('choices' in field)) return TEXT;
  return {
    any,
    ...(isSet(field) && { all: onMembers('has all of', 'every') }),
    none: opposite('is none of', any),
    ...(isLink(field) && { contains }),
    ...PRESENCE
  };
}

export function operatorOf(field: Field, { operator }: Condition): Operator | undefined {
  const operators = operatorsFor(field);
  return Object.hasOwn(operators, operator) ? operators[operator] : undefined;
}

/** A condition that is still being put together filters nothing. */
export function isComplete({ takes }: Operator, value: string): boolean {
  if (takes === 'day') return isDay(value);
  if (takes === 'days') return /^\d{1,5}$/.test(value);
  return !takes || (!!value.trim() && (takes !== 'number' || Number.isFinite(Number(value))));
}

/** A complete condition, with what it names. */
export interface Filter extends Condition {
  readonly of: Field;
  readonly how: Operator;
}

export function filtered(
  reader: Reader,
  records: readonly StoredRecord[],
  filters: readonly Filter[],
  { matchesAny, today }: { matchesAny: boolean; today: Day }
): readonly StoredRecord[] {
  if (!filters.length) return records;
  const tests = filters.map(({ field, of, how, operator, value }) =>
    perValue(
      reader,
      [field, of],
      `${operator}.${value}`,
      how.test(value, { reader, field: valueField(of), today })
    )
  );
  return records.filter((record) => tests[matchesAny ? 'some' : 'every']((test) => test(record)));
}

/** One of a field's choices or linked records by its name. Nothing if it is gone. */
export function memberInWords(reader: Reader, declared: Field, id: string): string | undefined {
  const field = valueField(declared);
  if (isLink(field)) return reader.some(field.to, [id]).map((one) => reader.titleOf(one))[0];
  return 'choices' in field && Object.hasOwn(field.choices, id) ? field.choices[id] : undefined;
}

/** "Year is more than 1990". */
export function filterInWords(reader: Reader, { of, how, value }: Filter): string {
  const field = valueField(of);
  const words = {
    text: () => `“${value}”`,
    number: () => readingInWords(reader, field, { value: Number(value) }),
    day: () => formatDay(value),
    days: () => counted(Number(value), 'day'),
    members: () =>
      membersIn(reader, value)
        .map((id) => memberInWords(reader, of, id) ?? '(deleted)')
        .join(', ')
  };
  return [of.label, how.label, how.takes && words[how.takes]()].filter(Boolean).join(' ');
}
