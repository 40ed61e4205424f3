// An array of objects as a table, with a column for each key.
import type { Source } from '../findings';
import type { Grid } from '../table/grid';
import { joinList } from '../table/spreadsheet-text';
import { asWritten, type Written } from './json-as-written';
import { warnLeftOut } from './left-out';
import { rowsOf, type Cells } from './record-rows';

/** A nested object with more keys than this is a lookup, such as by id, and stays in one column. */
const MOST_NESTED_COLUMNS = 30;

type Cell = readonly [heading: string, text: string];

const isPlain = ({ items, members }: Written): boolean => !items && !members;
const isEmpty = ({ json, items, members }: Written): boolean =>
  json === 'null' || json === '""' || (items ?? members)?.length === 0;

/** 1e-05 as 0.00001. A number is otherwise left as it is written, so no digit is lost. */
function withoutExponent(json: string): string {
  const value = Number(json);
  const plain = value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });
  return Number(plain) === value && Math.abs(value) < 1e15 ? plain : json;
}

function textOf(value: Written): string {
  const { json, items } = value;
  if (isEmpty(value)) return '';
  if (items?.every(isPlain)) return joinList(items.map(textOf).filter(Boolean));
  if (!isPlain(value)) return json.replace(/\n[ \t]*/g, '');
  if (json.startsWith('"')) return JSON.parse(json) as string;
  return /\d[eE]/.test(json) ? withoutExponent(json) : json;
}

function flattened(heading: string, value: Written): Cell[] {
  if (!value.members?.length) return [[heading, textOf(value)]];
  return value.members.flatMap(([key, member]) => flattened(`${heading} ${key}`, member));
}

/** The headings that each key with objects in it would be spread over. */
function nestedHeadings(records: readonly Written[]): Map<string, Set<string>> {
  const nested = new Map<string, Set<string>>();
  for (const [key, value] of records.flatMap(({ members = [] }) => members)) {
    if (!value.members?.length) continue;
    const headings = nested.get(key) ?? new Set();
    for (const [heading] of flattened(key, value)) headings.add(heading);
    nested.set(key, headings);
  }
  return nested;
}

function cellsOf({ members = [] }: Written, nested: Map<string, Set<string>>): Cells {
  const cells = new Map<string, string>();
  for (const [key, value] of members) {
    const width = nested.get(key)?.size ?? 0;
    const isSpread = width > 0 && width <= MOST_NESTED_COLUMNS;
    // A null in place of an object needs no column beside those of the object.
    if (isSpread && isEmpty(value)) continue;
    const found: Cell[] = isSpread ? flattened(key, value) : [[key, textOf(value)]];
    for (const [heading, text] of found) {
      const earlier = cells.get(heading);
      cells.set(heading, earlier && text ? `${earlier}; ${text}` : earlier || text);
    }
  }
  return cells;
}

const isTable = ({ items }: Written): boolean => !!items?.some(({ members }) => members?.length);

/** Nothing unless the JSON is an array of objects, or an object that has exactly one. */
export function jsonGrid(source: Source, text: string): Grid | undefined {
  const root = asWritten(text);
  const around = root.members ?? [];
  const [table, second] = [root, ...around.map(([, value]) => value)].filter(isTable);
  if (!table?.items || second) return undefined;

  const beside = around.flatMap(([key, value]) => (value === table || isEmpty(value) ? [] : key));
  warnLeftOut(source, 'the file', beside);
  const nested = nestedHeadings(table.items);
  const records = table.items.map((item, index) => {
    if (!item.members) source.skip(`record ${index + 1}`, 'It is not an object with keys.');
    return cellsOf(item, nested);
  });
  return { format: 'json', recordWord: 'record', decimal: 'point', rows: rowsOf(records) };
}
