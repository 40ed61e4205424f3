// Gives each column that fits no field an own field, which is made if the kind lacks it.
import { fieldProblem, ownField } from '$lib/model/definitions/kinds';
import { limits } from '$lib/model/limits';
import type { Fields } from '$lib/model/record';
import { counted, nameKey } from '$lib/model/text';
import type { NewDefinitions } from '../new-definitions';
import { wellFormed } from '../text/clean';
import { quoted } from '../unreadable';
import type { Column } from './column';
import { isOpen } from './conventions';
import { isFinerThanMinutes } from './dates';
import { typeInWords, type Inferred } from './infer-type';
import { linkLabel } from './match-columns';
import type { Table } from './slots';
import { targetsOf } from './targets';

/** Its heading, with a number if a built-in field or another column has that. */
function freeName({ kind }: Table, wanted: string, taken: ReadonlySet<string>): string {
  const longest = ownField.fields.name.longest;
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` ${count}` : '';
    const name = wellFormed(wanted.slice(0, longest - suffix.length)).trim() + suffix;
    if (!taken.has(nameKey(name)) && !fieldProblem(kind, name)) return name;
  }
}

function settingsOf(
  { source, links, conventions }: Table,
  column: Column,
  inferred: Inferred
): Fields {
  const link = links.get(column.index);
  if (link) return { type: 'link', to: link.kind };
  const { type, unit, currency, nearly } = inferred;
  if (column.count((text) => isOpen(inferred, text, conventions))) return { type: 'text' };
  const label = quoted(column.label);
  if (nearly) {
    const spoilers = `${nearly.odd.toLocaleString('en')} of its ${counted(column.filled, 'value')}`;
    source.warn(
      '',
      `${label} has the type ${typeInWords(inferred)}, since ${spoilers} do not fit ${typeInWords(nearly)}.`
    );
  }
  if (type === 'dateTime' && column.count(isFinerThanMinutes)) {
    source.warn(
      '',
      `The seconds and time zones of ${label} are left out. As text it would keep them.`
    );
  }
  return { type, unit, currency };
}

/** The table with a target for each of those columns, but for any that the kind has no room for. */
export function withOwnFields(
  table: Table,
  types: ReadonlyMap<Column, Inferred>,
  definitions: NewDefinitions
): Table {
  const { source, targets, links } = table;
  const taken = new Set(targets.flatMap((one) => (one?.field.own ? nameKey(one.label) : [])));
  const present = new Set(Object.values(table.kind.fields).map(({ label }) => nameKey(label)));
  const names = new Map<number, string>();
  const settings: Fields[] = [];
  const room = definitions.roomOn(table.kind);
  for (const [column, inferred] of types) {
    const name = freeName(table, links.has(column.index) ? linkLabel(column) : column.label, taken);
    const isNew = !present.has(nameKey(name));
    if (isNew && settings.length >= room) {
      source.warn(
        '',
        `The column ${quoted(column.label)} is left out, since a list can have ${limits.ownFieldsPerKind} fields of your own.`
      );
      continue;
    }
    taken.add(nameKey(name));
    names.set(column.index, nameKey(name));
    if (isNew) settings.push({ name, ...settingsOf(table, column, inferred) });
  }
  definitions.addFields(table.kind, settings);

  const { schema } = definitions.reader;
  const { kind } = schema.get(table.kind.name);
  const all = targetsOf(schema, kind);
  return {
    ...table,
    source: source.withSchema(schema),
    kind,
    targets: table.columns.map(({ index, label }) => {
      const target = all.find(({ key, field }) =>
        names.has(index)
          ? field.own && nameKey(field.label) === names.get(index)
          : key === targets[index]?.key
      );
      if (target || !names.has(index)) return target;
      return source.warn(
        '',
        `The column ${quoted(label)} is left out, since that field is worked out from linked records.`
      );
    })
  };
}
