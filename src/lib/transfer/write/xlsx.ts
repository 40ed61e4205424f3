import type { CellObject } from '@e965/xlsx';
import type { Field } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import { capitalised } from '$lib/model/text';
import { guarded, unguarded } from '../table/spreadsheet-text';
import { wellFormed } from '../text/clean';
import { withLongCellsCut } from '../workbook/long-cells';
import { columnsOf, type Column } from './columns';

const DAY = 86_400;
/** Spreadsheets disagree about the days before 1 March 1900, so those are written as text. */
const FIRST_DAY = 61;

const numeric = (value: number, format: string): CellObject => ({ t: 'n', v: value, z: format });

function numberFormat(value: number, field?: Field): string {
  const stated = field?.type === 'number' ? (field.decimals ?? (field.money ? 2 : 0)) : 0;
  // A format must not hide decimals that the value has.
  if (stated && Number(value.toFixed(stated)) === value) return `#,##0.${'0'.repeat(stated)}`;
  // General shows twelve digits as 1.23457E+11.
  return Number.isInteger(value) ? '0' : 'General';
}

/** A number, a date or a length as a typed cell, and anything else as its text. */
function typed(value: string | number, field?: Field): CellObject | string {
  if (typeof value === 'number') return numeric(value, numberFormat(value, field));
  const isMoment = field?.type === 'date' || field?.type === 'dateTime';
  if ((isMoment || field?.type === 'duration') && !field.problem(field.parse(value))) {
    if (!isMoment) return numeric(Number(field.parse(value)) / DAY, '[h]:mm:ss');
    const [day, time] = String(field.parse(value)).split('T');
    const days = (Date.parse(`${day}T${time ?? '00:00'}Z`) - Date.UTC(1899, 11, 30)) / 1_000 / DAY;
    if (days >= FIRST_DAY) return numeric(days, time ? 'yyyy-mm-dd hh:mm' : 'yyyy-mm-dd');
  }
  // A text cell is never run. Only what an import would take for a guard needs one.
  return unguarded(value) === value ? value : guarded(value);
}

function textCell(text: string): CellObject | undefined {
  if (!text) return undefined;
  return {
    t: 's',
    // The format reads _x0041_ as "A", and SheetJS does not escape it.
    v: text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'),
    // With the text format, it stays text when someone edits the cell.
    ...(text.length < 256 && { z: '@' })
  };
}

/** Excel allows 31 characters, none of `\/?*[]:`, no apostrophe at an end, and not "History". */
function sheetName(name: string): string {
  const short = wellFormed(name.replace(/[\\/?*[\]:\p{Cc}]/gu, ' ').slice(0, 31));
  const valid = short.replace(/^[' ]+|[' \ufffd]+$/g, '');
  return /^(history)?$/i.test(valid) ? `${valid} List`.trim() : valid;
}

/** In characters. A number or a date that does not fit its column shows as ####. */
function widthOf(cell: CellObject | string | undefined): number {
  if (typeof cell !== 'object') return Math.min(cell?.length ?? 0, 40);
  const format = String(cell.z);
  return /[yh]/.test(format) ? format.length : Math.ceil(String(cell.v).length * 1.34) + 3;
}

/** A list as a workbook of one sheet, in the order given. */
export async function writeXlsx(
  reader: Reader,
  kind: Kind,
  records: readonly StoredRecord[],
  columns: readonly Column[] = columnsOf(reader, kind)
): Promise<ArrayBuffer> {
  const { utils, write } = await import('@e965/xlsx');
  const table = withLongCellsCut<CellObject>([
    columns.map(({ heading }) => heading),
    ...records.map((record) => columns.map(({ cell, field }) => typed(cell(record), field)))
  ]);
  const widths = (table[0] ?? []).map((_, column) =>
    table.reduce((most, row) => Math.max(most, widthOf(row[column])), 8)
  );
  const cells = table.map((row) =>
    row.map((one) => (typeof one === 'string' ? textCell(one) : one))
  );
  const sheet = {
    // SheetJS passes over gaps, though its types allow none.
    '!data': cells as CellObject[][],
    '!ref': utils.encode_range({ r: 0, c: 0 }, { r: records.length, c: widths.length - 1 }),
    '!cols': widths.map((width) => ({ wch: width + 2 }))
  };
  const book = utils.book_new();
  utils.book_append_sheet(book, sheet, sheetName(capitalised(kind.plural)));
  // Without shared strings, SheetJS marks text as the result of a formula.
  return write(book, { type: 'array', bookSST: true, compression: true }) as ArrayBuffer;
}
