// The workbook parser gives a merged cell's value once, and says nothing of the merge.
import type { Merge } from '../table/grid';

/** 1 for A, 27 for AA. */
export const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

export function mergesIn(sheet: string): Merge[] {
  return Array.from(
    sheet.matchAll(/<mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"/g),
    ([, letters = '', top, bottom]) => ({
      column: columnNumber(letters) - 1,
      top: Number(top),
      bottom: Number(bottom)
    })
  );
}

/** The file in the zip that holds each sheet, in the workbook's order. */
export function sheetFiles(workbook: string, relations: string): string[] {
  const targets = new Map(
    Array.from(relations.matchAll(/<Relationship [^<>]*>/g), ([tag]) => [
      / Id="([^"]*)"/.exec(tag)?.[1],
      / Target="(?:\/xl\/)?([^"]*)"/.exec(tag)?.[1]
    ])
  );
  return Array.from(
    workbook.matchAll(/<sheet [^<>]*>/g),
    ([tag]) => `xl/${targets.get(/:id="([^"]*)"/.exec(tag)?.[1])}`
  );
}
