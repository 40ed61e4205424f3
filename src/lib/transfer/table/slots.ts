// What a row holds for each target, which one column may fill, or several.
import type { Kind } from '$lib/model/kind';
import type { CellContext } from './cells';
import type { Columns } from './columns';
import type { Conventions } from './conventions';
import type { Row } from './grid';
import { secondsIn } from './numbers';
import { joinList, splitList, unguarded } from './spreadsheet-text';
import { headingKey, isList, takesMore, type Target } from './targets';

export interface Table {
  readonly kind: Kind;
  readonly headings: readonly string[];
  readonly columns: Columns;
  readonly rows: readonly Row[];
  readonly conventions: Conventions;
}

/** A target with the columns that fill it, in the order in which they are joined. */
export interface Slot {
  readonly target: Target;
  readonly columns: readonly { readonly index: number; readonly context: CellContext }[];
}

interface Cell {
  readonly text: string;
  readonly context: CellContext;
  /** What further columns hold, where that differs and cannot be joined. */
  readonly surplus: readonly string[];
}

/** From the heading, "Duration (ms)", or from the values: no list is mostly of 5-hour songs. */
function timeUnitOf({ headings, rows }: Table, index: number): number | undefined {
  const heading = headings[index]?.normalize('NFKC').replace(/([a-z])([A-Z])/g, '$1 $2') ?? '';
  const stated = heading
    .toLowerCase()
    .split(/[^a-z]+/)
    .slice(1)
    .map(secondsIn)
    .find(Boolean);
  const values = rows.slice(0, 200).flatMap(({ cells }) => Number(cells[index]) || []);
  const huge = values.filter((value) => value > 18_000).length * 2 > values.length;
  return stated ?? (huge ? 0.001 : undefined);
}

export function slotsOf(table: Table): Slot[] {
  const { headings, conventions } = table;
  return [...new Set(table.columns)].flatMap((target) => {
    if (!target) return [];
    const place = (index: number): number =>
      target.pieces.get(headingKey(headings[index] ?? '')) ?? 0;
    const timed = target.field.type === 'duration';
    const columns = table.columns
      .flatMap((other, index) => (other === target ? index : []))
      .sort((a, b) => place(a) - place(b))
      .map((index) => ({
        index,
        context: { ...conventions, timeUnit: timed ? timeUnitOf(table, index) : undefined }
      }));
    return { target, columns };
  });
}

/** Nothing for a target that cannot be made of parts: 1 and 200 are not 1 200. */
function joined(target: Target, parts: readonly string[]): string | undefined {
  if (isList(target)) return joinList(parts.flatMap(splitList));
  // The pieces of an address go on one line, and notes each on their own.
  if (takesMore(target)) return parts.join(target.pieces.size ? ', ' : '\n');
  const { type } = target.field;
  const isDayAndTime = type === 'dateTime' && !parts[0]?.includes(':');
  return type === 'text' || type === 'reference' || isDayAndTime ? parts.join(' ') : undefined;
}

export function cellOf({ target, columns }: Slot, { cells }: Row): Cell {
  const texts = columns.map(({ index }) => unguarded(cells[index]?.trim() ?? ''));
  const parts = texts.filter(Boolean);
  const [first = ''] = parts;
  const context = columns[texts.indexOf(first)]?.context ?? {};
  const text = parts.length < 2 ? first : joined(target, parts);
  const surplus = text === undefined ? parts.filter((part) => part !== first) : [];
  return { text: text ?? first, context, surplus };
}
