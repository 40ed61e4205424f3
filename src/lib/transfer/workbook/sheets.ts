import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import type { Grid } from '../table/grid';
import { unescaped } from '../text/entities';
import { quoted, requireFewCells, requireFewRows, Unreadable } from '../unreadable';
import { cellText } from './cell-text';
import { withLongCellsJoined } from './long-cells';
import { cellRecords } from './xls-records';

export interface Workbook {
  readonly format: 'xlsx' | 'xls' | 'ods';
  /** For the zipped formats, only what `repacked` made: SheetJS unpacks without any limit. */
  readonly bytes: Uint8Array;
}

export interface Sheet {
  readonly name: string;
  /** Absent if the sheet is damaged. */
  readonly grid?: Grid;
}

/** Both the rows and their cells have gaps. */
type Cells = readonly (readonly (CellObject | undefined)[] | undefined)[];

/** An .xls file, but also a Word file of that age, or an .xlsx file that has a password. */
export const isCompoundFile = (bytes: Uint8Array): boolean =>
  [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1].every((byte, at) => bytes[at] === byte);

async function parsed({ format, bytes }: Workbook): Promise<WorkBook> {
  // SheetJS is larger than all the other readers together.
  const { read, CFB } = await import('@e965/xlsx');
  const stream = (): ArrayLike<number> => {
    const file = CFB.read(bytes, { type: 'buffer' });
    if (CFB.find(file, 'EncryptedPackage')) throw new Error('It has a password');
    const entry = CFB.find(file, '/Workbook') ?? CFB.find(file, '/Book');
    if (!entry) throw new Error('It has no sheets');
    return entry.content;
  };
  try {
    // Dates stay numbers, so no time zone has a say in them.
    return read(format === 'xls' ? cellRecords(stream()) : bytes, {
      type: 'buffer',
      dense: true,
      cellNF: true,
      cellFormula: false,
      cellHTML: false
    });
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    if (/password|encrypt/i.test(cause)) {
      throw new Unreadable('It is locked with a password. Save a copy without one.');
    }
    throw new Unreadable(
      `It is a damaged workbook, or an office document of another type: ${quoted(cause)}.`
    );
  }
}

/** From A1 to the last value. The range that a sheet declares can be any size, and is ignored. */
function extentOf(cells: Cells): { height: number; width: number } {
  let [height, width] = [0, 0];
  cells.forEach((row, top) =>
    row?.forEach((cell, left) => {
      if ((cell?.v ?? '') !== '') [height, width] = [top + 1, Math.max(width, left + 1)];
    })
  );
  return { height, width };
}

/** The sheets that hold anything, in order. */
export async function sheetsOf(workbook: Workbook): Promise<Sheet[]> {
  const book = await parsed(workbook);
  const date1904 = !!book.Workbook?.WBProps?.date1904;
  let area = 0;
  return book.SheetNames.flatMap((key) => {
    const sheet: WorkSheet | undefined = book.Sheets[key];
    // SheetJS leaves "R&amp;B" as it is in this one format.
    const name = workbook.format === 'ods' ? unescaped(key) : key;
    if (!sheet) return { name };
    // A chart's tab has a copy of the cells that it plots.
    if (sheet['!type'] && sheet['!type'] !== 'sheet') return [];
    const cells: Cells = sheet['!data'] ?? [];
    const { height, width } = extentOf(cells);
    if (!height) return [];
    requireFewCells((area += height * width));
    requireFewRows(height - 1);
    const texts = Array.from({ length: height }, (_, top) =>
      Array.from({ length: width }, (_, left) => cellText(cells[top]?.[left], date1904))
    );
    const merged = sheet['!merges']?.map(({ s: first, e: last }) => ({
      column: first.c,
      top: first.r + 1,
      bottom: last.r + 1
    }));
    // Merges go by the columns as they are, and an export has none.
    const rows = merged?.length ? texts : withLongCellsJoined(texts);
    return { name, grid: { format: workbook.format, rows, merged, decimal: 'point', date1904 } };
  });
}
