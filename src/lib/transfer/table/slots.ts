// What a row holds for each target, which one column may fill, or several.
import type { Kind } from '$lib/model/kind';
import type { Source } from '../findings';
import type { CellContext } from './cells';
import type { Column } from './column';
import type { Conventions } from './conventions';
import type { Row } from './grid';
import type { Targets } from './match-columns';
import { secondsIn } from './numbers';
import type { Link } from './relations';
import { joinList, splitList, unguarded } from './spreadsheet-text';
import { isList, keysOfHeading, takesMore, type Target } from './targets';

/** A table whose kind is known, and what each of its columns is for. */
export interface Table {
  readonly source: Source;
  readonly kind: Kind;
  readonly columns: readonly Column[];
  readonly targets: Targets;
  /** By the index of each column that holds the keys of other records. */
  readonly links: ReadonlyMap<number, Link>;
  readonly rows: readonly Row[];
  readonly conventions: Conventions;
  /** Whether a row without a name is kept, and the column that it then goes by. */
  readonly keepsNameless: boolean;
  readonly standIn?: Column;
  /** An empty cell says that its field is empty. */
  readonly clearsEmpty: boolean;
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
function timeUnitOf({ columns, rows }: Table, index: number): number | undefined {
  const heading =
    columns[index]?.heading.normalize('NFKC').replace(/([a-z])([A-Z])/g, '$1 $2') ?? '';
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
  const { targets, conventions } = table;
  return [...new Set(targets)].flatMap((target) => {
    if (!target || target.role === 'part') return [];
    const place = (index: number): number =>
      keysOfHeading(table.columns[index]?.heading ?? '')
        .map((key) => target.pieces.get(key))
        .find((one) => one !== undefined) ?? 0;
    const timed = target.field.type === 'duration';
    const columns = targets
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
  // Two colours stay two, and the parts of a name are one.
  if (type === 'text' && target.key !== 'name') return [...new Set(parts)].join(', ');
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
