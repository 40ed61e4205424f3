import { valueField } from '$lib/model/definitions/totals';
import { isLink, isSet, type Field } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { isEmpty, type StoredRecord } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import { badRequest } from './errors';
import { fieldCalled, noSuchField, type NamedField } from './resources';
import { shownValue, storedText } from './values';

/** The parameters of a list that are no field's name. */
export const LIST_PARAMETERS = ['space', 'own', 'limit', 'cursor', 'since'];

type Scalar = string | number | boolean;

export interface Filter {
  readonly named: NamedField;
  readonly bound?: string;
  /** Without it, the field must be empty. */
  readonly wanted?: Scalar;
}

const isNumeric = ({ type }: Field): boolean => ['number', 'duration', 'rating'].includes(type);

export const hasOrder = (field: Field): boolean =>
  isNumeric(field) || field.type === 'date' || field.type === 'dateTime';

function wantedIn(field: Field, name: string, text: string): Scalar | undefined {
  if (text === '' || (field.type === 'flag' && text === 'false')) return undefined;
  if (field.type === 'flag' && text !== 'true')
    throw badRequest(name, `${field.label} must be true or false.`);
  if (field.type === 'flag') return true;
  const value =
    isNumeric(field) && Number.isFinite(Number(text)) ? Number(text) : storedText(field, text);
  // A bound may lie outside of what the field can hold, and any text may be looked for.
  const isFree = typeof value === 'number' || field.type === 'text';
  const problem = !isFree && field.problem(isSet(field) ? [value] : value);
  if (problem) throw badRequest(name, `${field.label} ${problem}.`);
  return value;
}

export function filtersIn(query: URLSearchParams, kind: Kind): Filter[] {
  return [...query]
    .filter(([name]) => !LIST_PARAMETERS.includes(name))
    .map(([name, text]) => {
      const [, start = name, bound] =
        (!fieldCalled(kind, name) && /^(.+)\.(from|to)$/.exec(name)) || [];
      const named = fieldCalled(kind, start);
      if (!named) throw badRequest(name, noSuchField(kind, start));
      const field = valueField(named[1]);
      if (bound && !(hasOrder(field) && text)) {
        throw badRequest(name, 'Only numbers and dates have a range, and it needs a value.');
      }
      return { named, bound, wanted: wantedIn(field, name, text) };
    });
}

export function passes(
  reader: Reader,
  record: StoredRecord,
  { named, bound, wanted }: Filter
): boolean {
  const value = shownValue(reader, record, named);
  if (isEmpty(value) || wanted === undefined) return isEmpty(value) && wanted === undefined;
  if (bound)
    return typeof value === typeof wanted && (bound === 'from' ? value >= wanted : value <= wanted);
  const key = nameKey(String((isLink(named[1]) && reader.ofAnyKind(String(wanted))?.id) || wanted));
  return [value].flat().some((one) => nameKey(String(one)) === key);
}
