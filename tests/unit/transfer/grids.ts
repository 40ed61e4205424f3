import { schema } from '$lib/collections';
import { noFindings, Source } from '$lib/transfer/findings';

export const sourceOf = (path = 'file') => new Source(schema, {}, noFindings(), path);

/** What a format makes of a text: its grid, each row's filled cells by heading, and the findings. */
export function gridOf(format, text: string) {
  const source = sourceOf();
  const grid = format(source, text);
  const [headings, ...rows] = grid.rows;
  const records = rows.map((row) =>
    Object.fromEntries(row.flatMap((cell, index) => (cell ? [[headings[index], cell]] : [])))
  );
  return { ...grid, ...source.findings, headings, records };
}
