// Totals over linked records are worked out when they are read, and never stored.
import { number, type Field } from '../fields';
import type { TotalFormula } from '../fields/total';
import { compareText } from '../order';
import type { Reader } from '../reader';
import type { StoredRecord, Value } from '../record';
import { readAs, type Reading } from './reading';

const isDated = ({ type }: Field): boolean => type === 'date' || type === 'dateTime';

/** By its kind's first date, and otherwise by when it was added. */
function latestOf(reader: Reader, records: readonly StoredRecord[]): StoredRecord | undefined {
  const dayOf = ({ kind, fields }: StoredRecord): string => {
    const [name = '', field] =
      Object.entries(reader.schema.get(kind).kind.fields).find(([, one]) => isDated(one)) ?? [];
    return String((field && readAs(reader, field, fields[name]).value) ?? '');
  };
  return records
    .map((record) => ({ record, day: dayOf(record) }))
    .sort(
      (a, b) =>
        compareText(a.day, b.day) ||
        a.record.created - b.record.created ||
        compareText(a.record.id, b.record.id)
    )
    .at(-1)?.record;
}

function totalOf(
  reader: Reader,
  { total, link, of }: TotalFormula<Field>,
  record: StoredRecord
): Value | undefined {
  const linked = link.isIncoming
    ? reader.referring(reader.schema.get(link.from).kind, link.name, record.id)
    : reader.linked(record, link.name);
  if (total === 'count') return linked.length;
  if (!of) return undefined;

  const valueOf = ({ fields }: StoredRecord): Value | undefined =>
    readAs(reader, of.field, fields[of.name]).value;
  const having = linked.filter((one) => valueOf(one) !== undefined);
  if (total === 'latest' && !isDated(of.field)) {
    const latest = latestOf(reader, having);
    return latest && valueOf(latest);
  }
  const values = having.map(valueOf) as (number | string)[];
  if (!values.length) return undefined;
  if (total === 'least') return values.reduce((a, b) => (b < a ? b : a));
  if (total === 'most' || total === 'latest') return values.reduce((a, b) => (b > a ? b : a));

  if (!values.every((one) => typeof one === 'number')) return undefined;
  const sum = values.reduce((a, b) => a + b);
  // Rounding undoes what binary fractions add: 0.1 + 0.2 is 0.3.
  if (total === 'sum') return Number(sum.toPrecision(15));
  const scale = of.field.type === 'duration' ? 1 : 100;
  return Math.round((sum / values.length) * scale) / scale;
}

/** A record's value of any field, as people see it. */
export function readField(
  reader: Reader,
  record: StoredRecord,
  [name, field]: [string, Field]
): Reading {
  if (field.type !== 'total') return readAs(reader, field, record.fields[name]);
  return { value: field.formula && totalOf(reader, field.formula, record) };
}

/** The field whose type the values have. A total is of the type that it adds up. */
export function valueField(field: Field): Field {
  if (field.type !== 'total') return field;
  const { total, of } = field.formula ?? {};
  return total === 'count' || !of ? number(field.label, { min: 0, max: Infinity }) : of.field;
}
