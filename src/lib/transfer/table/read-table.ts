import type { Kind } from '$lib/model/kind';
import type { Contents } from '../contents';
import type { Source } from '../findings';
import { importLimits } from '../limits';
import { inEnglish } from '../music/dialects';
import { readSongTable } from '../music/song-table';
import type { TableOptions } from '../options';
import { cleanLine } from '../text/clean';
import { quoted, Unreadable } from '../unreadable';
import { corrected, likeliestKinds, matchColumns, missingFields } from './columns';
import { conventionsOf } from './conventions';
import { dataRows, unmerged } from './data-rows';
import type { Grid, Row } from './grid';
import { findHeader } from './header';
import { RowReader } from './rows';
import { headingKey, kindChoice, tableKinds, targetsOf } from './targets';

function kindOf(
  source: Source,
  headings: string[],
  rows: Row[],
  chosen?: string
): Kind | undefined {
  const kinds = tableKinds(source.schema);
  if (chosen === '') return source.skip('', 'You chose to leave it out.');
  if (chosen) {
    const kind = kinds.find((one) =>
      [one.name, one.plural].map(headingKey).includes(headingKey(chosen))
    );
    if (kind) return kind;
    const names = kinds.map(({ name }) => name).join(', ');
    throw new Unreadable(`There is no kind called ${quoted(chosen)}. The kinds are: ${names}.`);
  }
  const likeliest = likeliestKinds(source.schema, headings, rows, source.title);
  if (likeliest.length === 1) return likeliest[0];
  const shown = quoted(headings.filter(Boolean).join(', '));
  if (!likeliest.length && source.prefix) {
    return source.skip('', `Its column names (${shown}) are not known. Choose what it lists.`);
  }
  const cause = likeliest.length ? 'fit more than one kind' : 'are not known';
  source.ask({
    option: 'kind',
    table: source.place(''),
    text: `What does ${source.place('')} list? Its column names (${shown}) ${cause}.`,
    choices: (likeliest.length ? likeliest : kinds).map(kindChoice)
  });
}

/** Reads any table as the kind that its column names, or the person, say it is. */
export function readTable(source: Source, grid: Grid): Contents {
  const { schema, findings } = source;
  const name = source.place('');
  const options: TableOptions = { ...source.options, ...source.options.tables?.[name] };
  const headerRow = options.headerRow ?? findHeader(schema, grid.rows).index + 1;
  const rows = dataRows(source, grid, headerRow);
  const header = grid.rows[headerRow - 1] ?? rows[0]?.cells.map(() => '') ?? [];
  if (header.length > importLimits.columns) {
    throw new Unreadable(`It has more than ${importLimits.columns.toLocaleString('en')} columns.`);
  }
  const written = header.map(cleanLine);
  const headings = inEnglish(written, rows);

  const kind = kindOf(source, headings, rows, options.kind);
  const targets = kind ? targetsOf(schema, kind) : [];
  const matched = kind ? matchColumns(schema, kind, headings.map(headingKey)) : [];
  const columns = kind ? corrected(source, targets, written, matched, options.columns ?? {}) : [];
  const missing = kind ? missingFields(kind, columns) : [];
  findings.tables.push({
    name,
    kind: kind?.name ?? '',
    headerRow,
    missing,
    columns: written.map((heading, index) => {
      const cells = rows.slice(0, 50).map((row) => cleanLine(row.cells[index] ?? ''));
      const example = cells.find(Boolean)?.slice(0, 80) ?? '';
      return { heading, example, target: columns[index]?.key ?? '' };
    }),
    kinds: tableKinds(schema).map(kindChoice),
    targets: targets.map(({ key, label }) => ({ key, label }))
  });

  if (missing.length) source.skip('', `No column is matched to ${missing.join(' or ')}.`);
  if (!kind || missing.length) return { format: grid.format, items: [] };

  const whole = unmerged(rows, grid, columns);
  const conventions = conventionsOf(source, grid, whole, columns);
  const reader = new RowReader(source, { kind, headings, columns, rows: whole, conventions });
  if (kind.name === 'song') return readSongTable(reader, grid.format);
  return { format: grid.format, items: whole.flatMap((row) => reader.read(row)) };
}
