// How a list is sorted and which columns its table has, as the address says it.
import { currentName } from '$lib/model/definitions/keys';
import { isSet } from '$lib/model/fields';
import { fieldOf, type Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';

export interface Sort {
  /** A field's name, or `added`. */
  readonly by: string;
  readonly reversed: boolean;
}

/** Newest first by a time that is in no field. A page may put it in place of the usual order. */
export interface PageOrder {
  /** Its name among the sorts. */
  readonly by: string;
  readonly label: string;
  timeOf(record: StoredRecord): number;
}

export interface Params {
  get(name: string): string;
}

/** Points are among the few marks that an address need not escape, and no name has one. */
export const namesIn = ({ source }: Reader, text: string): string[] =>
  text ? [...new Set(currentName(source, text).split('.'))] : [];

export const usualSort = ({ order }: Kind, page?: PageOrder): Sort => ({
  by: page?.by ?? order?.by ?? 'name',
  reversed: !page && !!order?.reversed
});

const startsReversed = (usual: Sort, by: string): boolean => by === usual.by && usual.reversed;

/** The first is in `sort` and `reverse`, and the others in `then`, with a minus if reversed. */
export function readSorts(reader: Reader, usual: Sort, params: Params): Sort[] {
  const by = namesIn(reader, params.get('sort'))[0] ?? usual.by;
  const others = namesIn(reader, params.get('then')).map((name) => ({
    by: name.replace(/^-/, ''),
    reversed: name.startsWith('-')
  }));
  return [{ by, reversed: !!params.get('reverse') !== startsReversed(usual, by) }, ...others];
}

export function writeSorts(
  usual: Sort,
  [first, ...others]: readonly Sort[]
): Record<string, string> {
  return {
    sort: !first || first.by === usual.by ? '' : first.by,
    reverse: first && first.reversed !== startsReversed(usual, first.by) ? 'yes' : '',
    then: others.map(({ by, reversed }) => (reversed ? `-${by}` : by)).join('.')
  };
}

/** A setting that each column has, written as `name*value.name*value`. */
export const readPairs = (reader: Reader, text: string): Map<string, string> =>
  new Map(namesIn(reader, text).map((pair) => pair.split('*') as [string, string]));

export const withPair = (reader: Reader, text: string, name: string, value: string): string =>
  [...readPairs(reader, text).set(name, value)].map((pair) => pair.join('*')).join('.');

export const labelOf = (kind: Kind, name: string): string =>
  (fieldOf(kind, name) ?? kind.inverses?.[name] ?? kind.rows?.[name])?.label ?? 'Date added';

/**
 * All the columns that a table can have, with the name first.
 * @param hidden are the fields that the account does not use.
 * @param order has some of them. Those that were added since come after these.
 */
export function columnNames(
  kind: Kind,
  hidden: readonly string[],
  order: readonly string[]
): string[] {
  const fields = Object.keys(kind.fields).filter((name) => !kind.fields[name]?.internal);
  const all = [...fields, ...Object.keys({ ...kind.inverses, ...kind.rows })];
  const first = kind.fields.name ? 'name' : (fields[0] ?? '');
  return [...new Set([first, ...order, ...all])].filter(
    (name) => all.includes(name) && (name === first || !hidden.includes(name))
  );
}

/** Equal for two query strings that show the same, whichever saved view they came from. */
export function settingsIn(search: string): string {
  const params = new URLSearchParams(search);
  params.delete('view');
  params.sort();
  return params.toString();
}

/** A column's least and greatest width, in CSS pixels. */
export const WIDTHS = { least: 60, most: 800 };

export const fittingWidth = (width: number): number =>
  Math.round(Math.min(Math.max(width, WIDTHS.least), WIDTHS.most));

/** A number's column has room for its sum. */
const BY_TYPE: Partial<Record<string, number>> = {
  flag: 90,
  rating: 130,
  number: 140,
  duration: 140
};

/** By its type, with room for its heading. */
export function usualWidth(kind: Kind, name: string): number {
  const field = fieldOf(kind, name);
  const isLong = !field || isSet(field) || (field.type === 'text' && field.style !== 'line');
  const width = name === 'name' || isLong ? 210 : (BY_TYPE[field.type] ?? 160);
  return Math.min(Math.max(width, labelOf(kind, name).length * 9 + 44), 260);
}
