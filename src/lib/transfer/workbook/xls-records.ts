// An .xls workbook is a run of records, each with a type and a length. Damage to a formula, a link
// or a drawing can keep SheetJS busy for ever, so it is shown only the records that hold cells.
import { requireFewCells, Unreadable } from '../unreadable';
import { CONTINUATION, requireWholeTexts } from './xls-texts';

const START = 0x809;
const END = 0x0a;
const PASSWORD = 0x2f;
const TEXTS = 0xfc;
const FORMULA = 0x06;
/** The bytes before the formula itself. They hold its result, and end with its length. */
const FORMULA_START = 22;
const SEVERAL_NUMBERS = 0xbd;
/** Besides those two: three kinds of text, two of number, and a truth value or an error. */
const CELLS = new Set([FORMULA, SEVERAL_NUMBERS, 0xfd, 0x204, 0xd6, 0x203, 0x27e, 0x205]);
const NEEDED = new Set(
  Object.values({
    date1904: 0x22,
    sheetName: 0x85,
    sheetSize: 0x200,
    continuation: CONTINUATION,
    numberFormat: 0x41e,
    cellStyle: 0xe0,
    formulaText: 0x207,
    merges: 0xe5
  })
);
/** A type that SheetJS passes over. Records are not removed, since sheets are found by offset. */
const IGNORED = 0xd7;
const EXCEL_97 = 0x600;

/** A copy of a workbook's stream with only its values, their formats and the merges left. */
export function cellRecords(stream: ArrayLike<number>): Uint8Array {
  const bytes = Uint8Array.from(stream);
  const view = new DataView(bytes.buffer);
  const word = (at: number): number => view.getUint16(at, true);
  // Earlier text is in a code page, whose tables would double the size of SheetJS.
  if (word(0) !== START || word(4) !== EXCEL_97) {
    throw new Unreadable('It is a workbook of Excel 95 or earlier. Save it as xlsx or CSV.');
  }
  let [earlierSheets, rows, columns, depth] = [0, 0, 0, 0];
  for (let at = 0; at + 4 <= bytes.length; at += 4 + word(at + 2)) {
    const [type, body] = [word(at), at + 4];
    if (type === START) {
      depth++;
      // A sheet that named another version would change the meaning of every record after it.
      view.setUint16(body, EXCEL_97, true);
    } else if (!depth) break;
    else if (type === PASSWORD) throw new Error('It has a password');
    else if (type === TEXTS) requireWholeTexts(view, at);
    else if (type === END) {
      if (--depth) continue;
      [earlierSheets, rows, columns] = [earlierSheets + rows * columns, 0, 0];
    } else if (CELLS.has(type)) {
      const column = word(type === SEVERAL_NUMBERS ? body + word(at + 2) - 2 : body + 2);
      [rows, columns] = [Math.max(rows, word(body) + 1), Math.max(columns, column + 1)];
      if (type !== FORMULA) continue;
      if (word(at + 2) < FORMULA_START) throw new Error('A formula is cut short');
      view.setUint16(body + FORMULA_START - 2, 0);
    } else if (!NEEDED.has(type)) view.setUint16(at, IGNORED, true);
  }
  if (depth) throw new Error('It ends in the middle of a sheet');
  requireFewCells(earlierSheets);
  return bytes;
}
