/** Rows as aligned columns. What someone typed must not steer the operator's terminal. */
export function table(heading: readonly string[], body: readonly (readonly string[])[]): string {
  const rows = [heading, ...body].map((row) =>
    row.map((cell) => cell.replace(/\p{C}/gu, '\ufffd'))
  );
  const widths = heading
    .slice(0, -1)
    .map((_, at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  return rows
    .map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '))
    .join('\n');
}
