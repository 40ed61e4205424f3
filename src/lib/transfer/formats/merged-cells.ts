/** A character that nobody types. */
export const AS_ABOVE = '\ufff9';

/** Marks the cells that a merge covers from above. The parser gives them as empty. */
export function withMergesMarked(sheet: string): string {
  // For each column, the row in which each of its merges ends, by the row in which it starts.
  const merges = new Map<string, Map<number, number>>();
  const ranges = /<mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"/g;
  for (const [, column = '', top, bottom] of sheet.matchAll(ranges)) {
    merges.set(column, (merges.get(column) ?? new Map()).set(Number(top), Number(bottom)));
  }
  if (!merges.size) return sheet;

  const coveredTo = new Map<string, number>();
  const cells = /<c r="([A-Z]+)(\d+)"[^<>]*>(?:<\/c>)?/g;
  return sheet.replace(cells, (cell, column: string, row: string) => {
    const bottom = merges.get(column)?.get(Number(row));
    if (bottom) coveredTo.set(column, bottom);
    const isCovered = !bottom && Number(row) <= (coveredTo.get(column) ?? 0);
    return isCovered && /(\/|\/c)>$/.test(cell)
      ? `<c r="${column}${row}" t="str"><v>${AS_ABOVE}</v></c>`
      : cell;
  });
}
