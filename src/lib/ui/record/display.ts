import { formatDay } from '$lib/model/calendar';
import { readAs, type Reading } from '$lib/model/definitions/reading';
import { readField } from '$lib/model/definitions/totals';
import { formatValue, isLink, type Field } from '$lib/model/fields';
import type { NumberField } from '$lib/model/fields/number';
import { MOST_STARS } from '$lib/model/fields/rating';
import { fieldOf, nameOf, type Kind, type Rows } from '$lib/model/kind';
import { writeNumber } from '$lib/model/numerals';
import type { Reader } from '$lib/model/reader';
import { membersOf, type StoredRecord, type Value } from '$lib/model/record';
import { compareText } from '$lib/model/order';
import type { Schema } from '$lib/model/schema';
import { counted, sortKey } from '$lib/model/text';

const MOST_NAMES = 20;

export function numberInWords(field: NumberField, value: number): string {
  const { decimals: minimumFractionDigits, unit, currency } = field;
  const options = { minimumFractionDigits, maximumFractionDigits: 10 };
  if (currency) return value.toLocaleString(undefined, { style: 'currency', currency, ...options });
  const digits =
    minimumFractionDigits === undefined
      ? field.format(value)
      : value.toLocaleString(undefined, options);
  return unit ? `${digits} ${unit}` : digits;
}

/** A value that is of its field's type. */
function inWords(reader: Reader, field: Field, value: Value | undefined): string {
  if (field.type === 'total') {
    const of = field.formula?.total === 'count' ? undefined : field.formula?.of?.field;
    // The average of ratings is no whole number of stars.
    if (of && !of.problem(value)) return inWords(reader, of, value);
    return typeof value === 'number' ? writeNumber(value) : '';
  }
  if (isLink(field)) {
    const linked = reader.some(field.to, membersOf(value));
    return linked.map((one) => reader.titleOf(one)).join(', ');
  }
  const text = formatValue(field, value);
  if (!text || field.type === 'text' || field.problem(value)) return text;
  if ('choices' in field)
    return membersOf(value)
      .map((one) => field.choices[one])
      .join(', ');
  if (field.type === 'dateTime') return `${formatDay(text.slice(0, 10))}, ${text.slice(11)}`;
  if (field.type === 'number' && typeof value === 'number') return numberInWords(field, value);
  if (field.type === 'rating') return '★'.repeat(Number(value)).padEnd(MOST_STARS, '☆');
  if (field.type === 'flag' && field.own) return 'Yes';
  return field.type === 'date' ? formatDay(text) : text;
}

export const readingInWords = (reader: Reader, field: Field, { value, misfit }: Reading): string =>
  misfit ?? inWords(reader, field, value);

/** A stored value as people read it. A reference to something that is gone reads as nothing. */
export const valueInWords = (
  reader: Reader,
  field: Field,
  value: Value | null | undefined
): string => readingInWords(reader, field, readAs(reader, field, value));

export function byName<R extends StoredRecord>(records: readonly R[]): R[] {
  return records
    .map((record) => ({ record, key: sortKey(nameOf(record)) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.record.id, b.record.id))
    .map(({ record }) => record);
}

/** The names of what a record's rows point to, in their order. */
export function namesInRows(reader: Reader, rows: Rows, { id }: StoredRecord): string[] {
  const links = reader.schema.get(rows.kind).links.filter(({ name }) => name !== rows.field);
  return reader
    .rowsOf(id, rows)
    .flatMap((row) => [row, ...links.flatMap(({ name }) => reader.linked(row, name))])
    .flatMap((one) => nameOf(one) || []);
}

/** The names in a record's rows, or of the first few records that point to it. */
function relatedInWords(reader: Reader, kind: Kind, record: StoredRecord, name: string): string {
  const rows = kind.rows?.[name];
  if (rows) return namesInRows(reader, rows, record).join(', ');
  const inverse = kind.inverses?.[name];
  if (!inverse) return '';
  const others = reader.referring(reader.schema.get(inverse.kind).kind, inverse.field, record.id);
  const names = byName(others.slice(0, MOST_NAMES)).map(nameOf).join(', ');
  return others.length > MOST_NAMES ? `${names} and ${others.length - MOST_NAMES} more` : names;
}

/** What a table shows of a record in the column of a field, an inverse or rows. */
export function cellInWords(
  reader: Reader,
  kind: Kind,
  record: StoredRecord,
  name: string
): string {
  const field = fieldOf(kind, name);
  return field
    ? readingInWords(reader, field, readField(reader, record, [name, field]))
    : relatedInWords(reader, kind, record, name);
}

/** The line under a record's name in a list. A start and an end on one day make one span. */
export function summaryOf(
  reader: Reader,
  record: StoredRecord,
  except: readonly string[] = []
): string {
  const { kind } = reader.schema.get(record.kind);
  const names = (kind.summary ?? []).filter((name) => !except.includes(name));
  const days = names.map(
    (name) =>
      fieldOf(kind, name)?.type === 'dateTime' &&
      !kind.list &&
      record.fields[name]?.toString().slice(0, 10)
  );
  const parts = names.map((name, index) => {
    if (days[index] && days[index] === days[index - 1]) return '';
    const field = fieldOf(kind, name);
    if (field) {
      const end = days[index] && days[index] === days[index + 1] && names[index + 1];
      const until = end ? `–${String(record.fields[end]).slice(11)}` : '';
      return valueInWords(reader, field, record.fields[name]) + until;
    }
    return relatedInWords(reader, kind, record, name);
  });
  return parts.filter(Boolean).join(' · ');
}

/** The address that a text stands for, if it is safe to follow. Anything else stays text. */
export function linkFor(field: Field, value: Value | undefined): string | undefined {
  if (field.type !== 'text' || typeof value !== 'string') return undefined;
  if (field.style === 'location' || field.style === 'url')
    return /^https?:\/\/[^\s/]/i.test(value) ? value : undefined;
  if (field.style === 'email')
    return `mailto:${value.split('@').map(encodeURIComponent).join('@')}`;
  // Only the first number: an extension or a second number after it would dial a wrong one.
  const number = field.style === 'phone' ? /\+?[\d(][\d\s().-]*\d/.exec(value)?.[0] : undefined;
  return number && `tel:${number.replace(/^(\+\d+)\s*\(0\)/, '$1').replace(/[^\d+]/g, '')}`;
}

export const listed = (items: readonly string[]): string =>
  new Intl.ListFormat('en-GB').format(items);

/** "2 health records and 1 weigh-in". */
export function tally(
  { storedKinds: kinds }: Schema,
  records: readonly { kind: string }[]
): string {
  return listed(
    kinds.flatMap(({ name, singular, plural }) => {
      const count = records.filter(({ kind }) => kind === name).length;
      return count ? counted(count, singular, plural) : [];
    })
  );
}

const EXPECTED: Partial<Record<string, string>> = {
  text: 'a single line',
  number: 'a number',
  date: 'a date',
  dateTime: 'a date and time',
  duration: 'a duration',
  flag: 'yes or no',
  rating: 'a rating',
  choice: 'one of the choices',
  choices: 'among the choices',
  email: 'an email address',
  url: 'a web address',
  link: 'a link to one record',
  links: 'a link'
};

/** What a value from before a change of type fails to be: "not a number". */
export const misfitInWords = ({ own }: Field): string =>
  `not ${EXPECTED[own?.types[0] ?? ''] ?? 'of this type'}`;
