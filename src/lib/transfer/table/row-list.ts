// A record's rows in one cell: "200 g | Old Mill | Flour; 2 | Eggs; Salt".
import type { Field } from '$lib/model/fields';
import type { Rows } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';
import { joinList, splitList } from './spreadsheet-text';

/** The fields that a row's pieces stand for, in order. */
export const piecesOf = (schema: Schema, { kind, field }: Rows): [string, Field][] =>
  Object.entries(schema.get(kind).kind.fields).filter(
    ([name, { internal }]) => name !== field && !internal
  );

/** The last piece is always there. Empty ones just before it are left out. */
export function joinRows(rows: readonly (readonly string[])[]): string {
  const joined = rows.map((pieces) => {
    const kept = pieces.slice(0, pieces.slice(0, -1).findLastIndex(Boolean) + 1);
    return [...kept, pieces.at(-1) ?? ''].map((piece) => piece.replaceAll('|', '||')).join(' | ');
  });
  return joinList(joined);
}

export function splitRows(cell: string, length: number): string[][] {
  return splitList(cell)
    .filter((row) => row.trim())
    .map((row) => {
      const pieces = row
        .split(/(?<!\|)\|(?!\|)/)
        .map((piece) => piece.trim().replaceAll('||', '|'));
      const last = pieces.splice(Math.min(pieces.length, length) - 1).join(' | ');
      return [...Array.from({ length: length - 1 }, (_, index) => pieces[index] ?? ''), last];
    });
}
