// What a person has said about a table's columns.
import { TYPE_LABELS, type TypeName } from '$lib/model/definitions/types';
import { nameKey } from '$lib/model/text';
import { argumentOf, COLUMN_TYPES, NEW_FIELD } from '../options';
import { quoted, Unreadable } from '../unreadable';
import type { Column } from './column';
import type { Targets } from './match-columns';
import type { RawTable } from './read-table';
import { takesMore, type Target } from './targets';

export interface Corrected {
  readonly targets: Targets;
  readonly leftOut: ReadonlySet<Column>;
  /** Those that are to be new fields, each with its type if that was given. */
  readonly asNew: ReadonlyMap<Column, TypeName | undefined>;
}

/** An own field goes by its name, since a new one has another id each time. */
export const optionFor = ({ key, field, label }: Target): string =>
  field.own ? `field:${label}` : key;

export const columnCalled = ({ columns }: RawTable, name: string): Column | undefined =>
  /^\d+$/.test(name) && Number(name) <= columns.length
    ? columns[Number(name) - 1]
    : columns.find(({ written }) => nameKey(written) === nameKey(name));

export function noSuchColumn(tables: readonly RawTable[], name: string): Unreadable {
  const headings = tables.flatMap(({ columns }) => columns.map(({ written }) => written));
  const present = [...new Set(headings.filter(Boolean))].join(', ');
  return new Unreadable(`It has no column ${quoted(name)}. Its columns are: ${present}.`);
}

function typeCalled(name: string): TypeName | undefined {
  const type = COLUMN_TYPES.find((one) =>
    [one, TYPE_LABELS[one]].map(nameKey).includes(nameKey(name))
  );
  if (type || !name) return type;
  throw new Unreadable(
    `There is no type ${quoted(name)}. The types are: ${COLUMN_TYPES.join(', ')}.`
  );
}

function targetCalled(all: readonly Target[], name: string): Target {
  const target =
    all.find((one) => [one.key, optionFor(one)].map(nameKey).includes(nameKey(name))) ??
    all.find((one) => one.field.own && nameKey(one.label) === nameKey(name));
  if (target) return target;
  const offered = [...all.map((one) => (one.field.own ? one.label : one.key)), NEW_FIELD];
  throw new Unreadable(`A column cannot fill ${quoted(name)}. It can fill: ${offered.join(', ')}.`);
}

/**
 * A column that was given to a target joins those that were matched to it. Where it holds one
 * value, they give way, and are then like any column that fits no field.
 */
export function corrected(table: RawTable, all: readonly Target[], matched: Targets): Corrected {
  const chosen = new Map<Column, Target | undefined>();
  const [leftOut, asNew] = [new Set<Column>(), new Map<Column, TypeName | undefined>()];
  for (const [name, value] of Object.entries(table.options.columns ?? {})) {
    const column = columnCalled(table, name);
    if (!column) throw noSuchColumn([table], name);
    const type = argumentOf(NEW_FIELD, value);
    if (!value) leftOut.add(column);
    else if (type !== undefined) asNew.set(column, typeCalled(type));
    chosen.set(column, value && type === undefined ? targetCalled(all, value) : undefined);
  }
  const targets = table.columns.map((column) => {
    if (chosen.has(column)) return chosen.get(column);
    const target = matched[column.index];
    const [rival] = [...chosen].find(([, other]) => other === target) ?? [];
    // Confirming one half of a name does not push out the other.
    if (!target || !rival || takesMore(target) || matched[rival.index] === target) return target;
    return table.source.warn(
      '',
      `${quoted(rival.label)} now fills ${target.label}, in place of ${quoted(column.label)}.`
    );
  });
  return { targets, leftOut, asNew };
}
