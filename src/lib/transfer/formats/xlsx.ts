import { strFromU8, strToU8, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { importLimits } from '../limits';
import type { Grid, Merge } from '../table/grid';
import { requireFewRows, Unreadable } from '../unreadable';
import { columnNumber, mergesIn, sheetFiles } from './merged-cells';
import { refuseEntities } from './xml';

export const isWorkbook = (files: ReadonlyMap<string, unknown>): boolean =>
  files.has('xl/workbook.xml');

/** For each cell style, the width that a format such as 000000 pads a number to. */
function paddedWidths(styles: string): number[] {
  const widths = new Map<string | undefined, number>();
  const formatOf = (tag: string): string | undefined => /numFmtId="(\d+)"/.exec(tag)?.[1];
  for (const [tag] of styles.matchAll(/<numFmt [^<>]*>/g)) {
    widths.set(formatOf(tag), /formatCode="(0{2,40})"/.exec(tag)?.[1]?.length ?? 0);
  }
  const cellStyles = styles.slice(styles.indexOf('<cellXfs'));
  return Array.from(
    cellStyles.matchAll(/<xf\b[^<>]*>/g),
    ([tag]) => widths.get(formatOf(tag)) ?? 0
  );
}

/** The parser ignores number formats, and would lose the zeros that a microchip number shows. */
function withLeadingZeros(sheet: string, widths: readonly number[]): string {
  if (!widths.some(Boolean)) return sheet;
  return sheet.replace(/<c( [^<>]*)><v>(\d+)<\/v>/g, (cell, attributes: string, digits: string) => {
    const width = widths[Number(/ s="(\d+)"/.exec(attributes)?.[1])];
    if (!width || / t="[^n]/.test(attributes)) return cell;
    return `<c${attributes.replace(' t="n"', '')} t="str"><v>${digits.padStart(width, '0')}</v>`;
  });
}

/** The parser fills the whole rectangle in, however few of its cells the file holds. */
function areaOf(sheet: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row] of sheet.matchAll(/ r="([A-Z]*)(\d+)"/g)) {
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, columnNumber(letters), 1)];
  }
  return rows * columns;
}

function cellText(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? '');
  if (Number.isNaN(value.getTime())) return '#VALUE!';
  const [day = '', time = ''] = new Date(Math.round(value.getTime() / 1_000) * 1_000)
    .toISOString()
    .split(/[T.]/);
  if (!/^(1899-12-3|1904-01-01)/.test(day)) return day;
  // A spreadsheet takes a typed 3:45 for hours and minutes, and shows it as it was typed.
  return time.replace(/^(?!00)0?(\d+:\d\d):00$/, '$1');
}

/** Every sheet of an unpacked workbook. */
export async function readSheets(
  files: ReadonlyMap<string, Uint8Array>
): Promise<Map<string, Grid>> {
  const textOf = (name: string): string => strFromU8(files.get(name) ?? new Uint8Array());
  const widths = paddedWidths(textOf('xl/styles.xml'));
  const merges = new Map<string | undefined, Merge[]>();
  const parts: Record<string, Uint8Array> = {};
  let area = 0;
  for (const [name, bytes] of files) {
    if (!/\.(xml|rels)$/.test(name)) continue;
    const xml = strFromU8(bytes);
    refuseEntities(xml);
    const isSheet = xml.includes('sheetData');
    if (isSheet) area += areaOf(xml);
    if (isSheet) merges.set(name, mergesIn(xml));
    parts[name] = isSheet ? strToU8(withLeadingZeros(xml, widths)) : bytes;
  }
  if (area > importLimits.cells) {
    const most = importLimits.cells.toLocaleString('en');
    throw new Unreadable(`It is too large: its sheets span more than ${most} cells.`);
  }

  // Packed again without compression, the parser has nothing to inflate and starts no workers.
  const workbook = zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
  const sheets = await readWorkbook(workbook, { trim: false }).catch((error: Error) => {
    throw new Unreadable(`It is a damaged workbook: ${error.message}`);
  });
  const places = sheetFiles(textOf('xl/workbook.xml'), textOf('xl/_rels/workbook.xml.rels'));
  return new Map(
    sheets.map(({ sheet, data }, index) => {
      requireFewRows(data.length - 1);
      const rows = data.map((row) => row.map(cellText));
      return [sheet, { format: 'xlsx', rows, merged: merges.get(places[index]), decimal: 'point' }];
    })
  );
}
