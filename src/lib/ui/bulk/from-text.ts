// What is typed over a cell or pasted into it, as the input of that field's control.
import { formatValue, isSet } from '$lib/model/fields';
import { nameOf, namingField, type Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { membersOf, type StoredRecord, type Value } from '$lib/model/record';
import type { Index } from '$lib/model/source';
import { nameKey } from '$lib/model/text';
import type { DateOrder } from '$lib/transfer/options';
import { typedValue } from '$lib/transfer/table/cells';
import { orderEvidence } from '$lib/transfer/table/dates';
import { splitList } from '$lib/transfer/table/spreadsheet-text';
import { isNo } from '$lib/transfer/table/words';
import type { FieldControl, LinkControl, ValueControl } from '../form/controls';
import { findOrCreate } from '../form/naming';
import { replacing, type Entry } from './entries';

/** Whether the day or the month comes first: as the texts prove it, or else as the locale has it. */
export function dateOrderOf(texts: readonly string[], locale?: string): DateOrder {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type);
  const usual = parts.indexOf('day') < parts.indexOf('month') ? 'day-first' : 'month-first';
  return orderEvidence(texts).order ?? usual;
}

/** Text that cannot be read stays as it is, for the form's check to say what is wrong with it. */
function controlText({ field }: ValueControl, text: string, dates: DateOrder): string {
  if (field.type === 'textSet') return splitList(text).join(',');
  // Numbers follow the locale, as they do in a form.
  if (field.type === 'text' || field.type === 'number' || !text.trim()) return text;
  const word = text.trim();
  if (field.type === 'flag' && isNo(word)) return '';
  if (field.type === 'choice' && nameKey(word) === nameKey(field.none ?? '')) return '';
  const value = typedValue(field, word, { dates });
  return field.problem(value) ? text : formatValue(field, value);
}

const titleIndex = (kind: Kind): Index => ({
  name: `${kind.name}#title`,
  kind: kind.name,
  values: ({ fields }) =>
    membersOf(fields[namingField(kind) ?? ''] ?? kind.title?.(fields)).map(nameKey)
});

const called = (reader: Reader, kind: Kind, name: string): StoredRecord[] =>
  reader.source.find(titleIndex(kind), nameKey(name)).filter((one) => reader.isVisible(one));

/** A known name may have a comma in it. */
const namesIn = (text: string, isMany: boolean, isKnown: (name: string) => boolean): string[] =>
  (isMany && !isKnown(text) ? splitList(text) : [text]).flatMap((name) => name.trim() || []);

function linkEntry(
  reader: Reader,
  control: LinkControl,
  text: string,
  held?: Value
): Entry | string {
  const { target, field, textLabel, details } = control;
  const isMany = !!field && isSet(field);
  const names = namesIn(text, isMany, (name) => called(reader, target, name).length > 0);
  const found = [...new Map(names.map((name) => [nameKey(name), name])).values()].map((name) => {
    const all = called(reader, target, name);
    const one = all.length > 1 ? all.find(({ id }) => membersOf(held).includes(id)) : all[0];
    if (one) return { id: one.id, creation: [] };
    if (all.length)
      return `Several ${target.plural} are called “${nameOf(all[0] as StoredRecord) || name}”. Open the cell to pick one.`;
    const isMade = !!textLabel && !details.length && !!target.fields.name;
    return isMade
      ? findOrCreate(reader, target, name)
      : `No ${target.singular} is called “${name}”.`;
  });
  const records = found.filter((one) => typeof one !== 'string');
  return (
    found.find((one) => typeof one === 'string') ?? {
      input: replacing({ ids: records.map(({ id }) => id) }),
      creations: records.flatMap(({ creation }) => creation)
    }
  );
}

/**
 * The entry, or why there is none. A name that is not there yet makes a new choice or record.
 * @param held is the field's value now, which tells namesakes apart.
 */
export function entryFor(
  reader: Reader,
  control: FieldControl,
  text: string,
  { dates, held }: { dates: DateOrder; held?: Value }
): Entry | string {
  if (control.type === 'value')
    return { input: replacing({ text: controlText(control, text, dates) }) };
  if (control.type !== 'choices') return linkEntry(reader, control, text, held);
  const { field } = control;
  const isKnown = (name: string): boolean => !!field.spellings?.has(nameKey(name));
  return { input: replacing({ names: namesIn(text, isSet(field), isKnown) }) };
}
