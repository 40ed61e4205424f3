// The menus above a list: what it can be sorted by, and narrowed to.
import { isLink, type Field } from '$lib/model/fields';
import { MOST_STARS } from '$lib/model/fields/rating';
import { fieldOf, nameOf, type Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { membersOf, type StoredRecord } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import { byName, readingInWords } from '../record/display';
import { usualSort, type PageOrder } from '../views/settings';
import { perValue } from './per-value';

export interface Option {
  readonly value: string;
  readonly label: string;
}

/** Stands for "this field is empty" in a filter. No id or choice looks like it. */
const NONE = '-';

/** @param chosen is offered too, since a table sorts by any column. */
export function sortOptions(
  kind: Kind,
  hidden: readonly string[],
  chosen: string,
  order?: PageOrder
): Option[] {
  const usual = usualSort(kind, order).by;
  const all = new Set([
    usual,
    ...(kind.fields.name ? ['name'] : []),
    'added',
    ...(kind.sorts ?? []).filter((name) => !hidden.includes(name)),
    ...(fieldOf(kind, chosen) ? [chosen] : [])
  ]);
  const labels: Partial<Record<string, string>> = { name: 'A to Z', added: 'Newest' };
  if (order) labels[order.by] = order.label;
  return [...all].map((by) => ({
    value: by === usual && by !== chosen ? '' : by,
    label: labels[by] ?? fieldOf(kind, by)?.label ?? by
  }));
}

/** The values that a list can be narrowed to. Free text offers what the records hold. */
export function filterOptions(reader: Reader, kind: Kind, name: string, field: Field): Option[] {
  if (isLink(field)) {
    const targets = byName(reader.all(reader.schema.get(field.to).kind));
    return targets.map((record) => ({ value: record.id, label: nameOf(record) }));
  }
  if ('choices' in field) {
    const choices = Object.entries(field.choices).map(([value, label]) => ({ value, label }));
    const none = (field.type === 'choice' && field.none) || 'None';
    return field.required ? choices : [{ value: NONE, label: none }, ...choices];
  }
  if (field.type === 'flag')
    return [
      { value: 'true', label: 'Yes' },
      { value: NONE, label: 'No' }
    ];
  if (field.type === 'rating') {
    const stars = Array.from({ length: MOST_STARS }, (_, index) => MOST_STARS - index);
    const rated = stars.map((value) => ({
      value: String(value),
      label: readingInWords(reader, field, { value })
    }));
    return [...rated, { value: NONE, label: 'Not rated' }];
  }
  const texts = reader.all(kind).flatMap((record) => membersOf(record.fields[name]));
  return [...new Map(texts.map((text) => [nameKey(text), text]))]
    .map(([value, label]) => ({ value, label }))
    .sort((a, b) => a.label.localeCompare(b.label));
}

export function narrowed(
  reader: Reader,
  kind: Kind,
  records: readonly StoredRecord[],
  name: string,
  wanted: string
): readonly StoredRecord[] {
  const field = fieldOf(kind, name);
  if (!wanted || !field) return records;
  const isText = field.type.startsWith('text');
  return records.filter(
    perValue(reader, [name, field], `menu.${wanted}`, ({ value = [] }) => {
      const members = [value].flat().map(String);
      return members.length
        ? members.some((member) => (isText ? nameKey(member) : member) === wanted)
        : wanted === NONE;
    })
  );
}
