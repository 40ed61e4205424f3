// Decides what becomes of every column of a table whose kind is known.
import type { Kind } from '$lib/model/kind';
import type { NewDefinitions } from '../new-definitions';
import { isMusicExport } from '../music/dialects';
import { quoted } from '../unreadable';
import type { Column } from './column';
import { conventionsOf } from './conventions';
import { corrected } from './corrections';
import { unmerged } from './data-rows';
import { inferType, typeAsChosen, type Inferred } from './infer-type';
import { holdsKeys, isKey } from './keys';
import {
  isPlainName,
  matchColumns,
  mayLackName,
  missingFields,
  type Targets
} from './match-columns';
import { nameColumnAmong, standInAmong } from './names';
import { withOwnFields } from './own-columns';
import type { RawTable } from './read-table';
import type { Link, Links } from './relations';
import { withRemainders } from './remainders';
import type { Table } from './slots';
import { targetsOf } from './targets';

export const takesOwnFields = ({ path }: Kind): boolean => !!path;

/** With the likeliest column for the name, if no heading gives one. */
function withName(raw: RawTable, kind: Kind, targets: Targets, free: Column[]): Targets {
  const name = targetsOf(raw.source.schema, kind).find(({ key }) => key === 'name');
  if (!name || !mayLackName(kind) || targets.some((one) => one?.key === 'name')) return targets;
  const column = nameColumnAmong(kind, free);
  if (column && !kind.list && !isPlainName(column.heading)) {
    raw.source.warn('', `No column is called “Name”, so ${quoted(column.label)} gives the names.`);
  }
  return targets.map((target, index) => (index === column?.index ? name : target));
}

function noteLeftOut({ source }: RawTable, columns: readonly Column[], cause: string): void {
  const names = columns.map(({ label }) => `“${label}”`).join(', ');
  if (names)
    source.warn('', `${columns.length > 1 ? 'Columns' : 'A column'} left out, ${cause}: ${names}.`);
}

/**
 * Without a column for something that is required, the table comes back with no new fields.
 * @param key is the column that rows are matched by.
 */
export function assignColumns(
  raw: RawTable,
  kind: Kind,
  allLinks: Links,
  definitions: NewDefinitions,
  key?: Column
): Table {
  const { source, grid, columns } = raw;
  const matched = matchColumns(source.schema, kind, columns, allLinks);
  const { leftOut, asNew, ...chosen } = corrected(raw, targetsOf(source.schema, kind), matched);
  const isLinked = (column: Column): boolean =>
    (allLinks.get(column)?.kind ?? kind.name) !== kind.name && !asNew.get(column);
  const isUndecided = (column: Column): boolean =>
    !chosen.targets[column.index] &&
    !leftOut.has(column) &&
    !asNew.has(column) &&
    !isLinked(column);
  const targets = withName(raw, kind, chosen.targets, columns.filter(isUndecided));

  const links = new Map<number, Link>();
  for (const [column, link] of allLinks) {
    const field = targets[column.index]?.field;
    // A built-in link that is given names finds or creates its records by those.
    const takesKeys =
      field?.type === 'reference' &&
      field.to === link.kind &&
      (field.own || isKey(column) || holdsKeys(column));
    if (isLinked(column) && (takesKeys || !field)) links.set(column.index, link);
  }

  const isMusic = isMusicExport(
    raw.format,
    columns.map(({ heading }) => heading)
  );
  const spare = columns.filter((one) => !targets[one.index] && !leftOut.has(one));
  const [empty, filled] = [
    spare.filter((one) => !asNew.has(one) && !one.filled),
    spare.filter((one) => asNew.has(one) || one.filled)
  ];
  const own = filled.filter(
    (one) => takesOwnFields(kind) && (!isMusic || asNew.has(one) || one === key)
  );
  const types = new Map(
    own.map((column): [Column, Inferred] => {
      const type = links.has(column.index) ? 'link' : asNew.get(column);
      return [column, type ? typeAsChosen(column, type) : inferType(column)];
    })
  );

  const names = targets.findIndex((one) => one?.key === 'name');
  const plain = columns.filter(
    ({ index }) =>
      !links.has(index) && (types.has(columns[index] as Column) || targets[index]?.field.own)
  );
  let table: Table = {
    source,
    kind,
    columns,
    targets,
    links,
    rows: unmerged(raw.rows, grid, names),
    conventions: {},
    keepsNameless: !isMusic,
    standIn: standInAmong(kind, plain, names >= 0),
    clearsEmpty: !!raw.options.clearEmpty
  };
  if (missingFields(kind, targets).length) return table;

  noteLeftOut(raw, [...leftOut], 'as you chose');
  noteLeftOut(
    raw,
    empty.filter(({ written }) => written),
    'for being empty'
  );
  noteLeftOut(
    raw,
    filled.filter((one) => !types.has(one)),
    isMusic ? 'as is usual for this format' : `since ${kind.plural} cannot have fields of your own`
  );

  const typed = columns.flatMap((column) => {
    const field = targets[column.index]?.field ?? types.get(column);
    return field ? { column, field, isNew: types.has(column) } : [];
  });
  table = { ...table, conventions: conventionsOf(source, grid, typed) };
  table = withOwnFields(table, types, definitions);
  if (!takesOwnFields(kind) || isMusic) return table;

  table = withRemainders(
    table,
    ({ index }) => links.has(index) || matched[index] === targets[index]
  );
  const remainders = table.columns.slice(columns.length).map((column): [Column, Inferred] => {
    const { type } = inferType(column);
    return [column, { type: type === 'number' && !/year$/.test(column.heading) ? 'text' : type }];
  });
  return withOwnFields(table, new Map(remainders), definitions);
}
