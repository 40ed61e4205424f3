// How a table was understood, as the preview and the command show it.
import type { TypeName } from '$lib/model/definitions/types';
import { isLink } from '$lib/model/fields';
import type { ColumnLayout, TableLayout } from '../findings';
import type { NewDefinitions } from '../new-definitions';
import { NEW_FIELD } from '../options';
import { petOffers } from '../pets/offers';
import { cleanLine } from '../text/clean';
import { takesOwnFields } from './assign-columns';
import { kindChoice } from './choose-kind';
import type { Column } from './column';
import { optionFor } from './corrections';
import { typeInWords } from './infer-type';
import { missingFields } from './match-columns';
import type { RawTable } from './read-table';
import type { Table } from './slots';
import { tableKinds, targetsOf, type Target } from './targets';

/** Rows can be matched by a value of their own, and not by one of a record that they name. */
export const canBeKey = (target: Target | undefined): target is Target =>
  target?.role === 'field' && !isLink(target.field) && target.field.type !== 'flag';

function columnLayout(
  raw: RawTable,
  column: Column,
  definitions: NewDefinitions,
  target?: Target
): ColumnLayout {
  const cells = raw.rows.slice(0, 50).map((row) => cleanLine(column.textIn(row)));
  const about = { heading: column.written, example: cells.find(Boolean)?.slice(0, 80) ?? '' };
  if (!target) return { ...about, target: '', becomes: '' };
  const { field } = target;
  if (!definitions.has(field.own?.id))
    return { ...about, target: optionFor(target), becomes: target.label };
  if (isLink(field)) {
    const { plural } = definitions.reader.schema.get(field.to).kind;
    return { ...about, target: NEW_FIELD, becomes: `Link to ${plural}` };
  }
  const type = field.own?.types[0] as TypeName;
  const becomes = typeInWords({ ...(field.type === 'number' && field), type });
  return { ...about, target: `${NEW_FIELD}:${type}`, becomes };
}

/** @param table is absent while the kind is not known. */
export function layoutOf(
  raw: RawTable,
  definitions: NewDefinitions,
  table?: Table,
  key?: Column
): TableLayout {
  const {
    library,
    reader: { schema }
  } = definitions;
  const { kind, targets = [] } = table ?? {};
  const present = kind
    ? targetsOf(schema, kind).filter(({ field }) => !definitions.has(field.own?.id))
    : [];
  const hasRecords = kind && library.schema.find(kind.name) && library.all(kind).length > 0;
  return {
    name: raw.source.place(''),
    kind: kind ? kindChoice(schema, kind).value : '',
    headerRow: raw.headerRow,
    hasHeader: !raw.grid.recordWord,
    missing: kind ? missingFields(kind, targets) : [],
    columns: raw.columns.map((column) =>
      columnLayout(raw, column, definitions, targets[column.index])
    ),
    kinds: tableKinds(library.schema).map((one) => kindChoice(schema, one)),
    targets: present.map((target) => ({ key: optionFor(target), label: target.label })),
    offers: kind?.name === 'pet' ? petOffers(raw.columns, targets) : [],
    takesFields: !!kind && takesOwnFields(kind),
    keys: raw.columns.flatMap(({ index }) =>
      hasRecords && canBeKey(targets[index]) ? index + 1 : []
    ),
    match: key && key.index + 1
  };
}
