// What a table's rows are: a built-in kind, one of the space's lists, or a new list.
import { ownList } from '$lib/model/definitions/kinds';
import type { Kind } from '$lib/model/kind';
import { limits } from '$lib/model/limits';
import type { Schema } from '$lib/model/schema';
import { capitalised, nameKey } from '$lib/model/text';
import { dialectOf } from '../music/dialects';
import type { NewDefinitions } from '../new-definitions';
import { argumentOf, NEW_LIST, type Question } from '../options';
import { cleanLine, wellFormed } from '../text/clean';
import { quoted, Unreadable } from '../unreadable';
import type { Column } from './column';
import { isNamedAfter, isTelling, shareOf, takesAnimalsForOwners } from './evidence';
import { matchColumns, missingFields, type Targets } from './match-columns';
import type { RawTable } from './read-table';
import type { Links } from './relations';
import { headingKey, tableKinds } from './targets';

/** How much a matched column speaks for the kind. */
const WEIGHTS = { field: 1, extra: 1, part: 0.9, detail: 0.95, inverse: 0.5, listing: 1.3 };

/** A new list has another id each time that the files are read, so lists go by their names. */
export function kindChoice(schema: Schema, { name, plural, list }: Kind): Question['choices'][0] {
  const own = list && schema.collections.find((one) => one.name === name)?.label;
  return { value: own ? `${NEW_LIST}:${own}` : name, label: own ?? capitalised(plural) };
}

const shortened = (name: string): string =>
  wellFormed(cleanLine(name).slice(0, ownList.fields.name.longest - 4)).trim();

/** "Reading log" for reading-log.csv. */
const listNameOf = ({ source }: RawTable): string =>
  capitalised(shortened(source.title.replace(/_|(?<=\p{L})-|-(?=\p{L})/gu, ' '))) || 'Imported';

function fitOf(table: RawTable, targets: Targets): number {
  // "Rex, Mia" under "Pets" says that a row is an owner, and not a pet with a long name.
  const lists = (column: Column): boolean =>
    /s$/i.test(column.heading) && column.count((text) => /[,;]/.test(text)) > 0;
  return table.columns.reduce((sum, column) => {
    const role = targets[column.index]?.role;
    return sum + (role ? WEIGHTS[role === 'inverse' && lists(column) ? 'listing' : role] : 0);
  }, 0);
}

interface Fit {
  readonly kind: Kind;
  readonly targets: Targets;
  readonly score: number;
}

/** The kinds that have a place for any of the columns, the best first. */
function fitsOf(schema: Schema, table: RawTable, links: Links): Fit[] {
  const usual = schema.collections.flatMap(({ startsOn, kinds }) => (startsOn ? kinds : []));
  const fits = tableKinds(schema).map((kind) => {
    const targets = matchColumns(schema, kind, table.columns, links);
    const fit = fitOf(table, targets);
    const named = isNamedAfter(kind, table) ? 0.25 : 0;
    // Where the headings fit equally well, pets and music are what most people mean.
    return { kind, targets, score: fit && fit + named - (usual.includes(kind) ? 0 : 0.1) };
  });
  return fits.filter(({ score }) => score).sort((a, b) => b.score - a.score);
}

function listCalled(table: RawTable, definitions: NewDefinitions, name: string): Kind | undefined {
  return (
    definitions.findList(name) ??
    definitions.addList(name) ??
    table.source.skip('', `It needs a new list, and a space can have ${limits.listsPerSpace}.`)
  );
}

/** The table's own name, or that with a number if a list of other things has it. */
function freeListName(table: RawTable, definitions: NewDefinitions, links: Links): string {
  for (let count = 1; ; count++) {
    const name = listNameOf(table) + (count > 1 ? ` ${count}` : '');
    const list = definitions.findList(name);
    if (!list) return name;
    const targets = matchColumns(definitions.reader.schema, list, table.columns, links);
    const fewest = Math.min(Object.keys(list.fields).length, table.columns.length) - 1;
    if (targets.filter((one) => one?.field.own).length * 2 >= fewest) return name;
  }
}

function kindCalled(schema: Schema, name: string): Kind {
  const kinds = tableKinds(schema);
  const kind = kinds.find((one) =>
    [one.name, one.plural].map(headingKey).includes(headingKey(name))
  );
  if (kind) return kind;
  const names = [...kinds.map((one) => kindChoice(schema, one).value), NEW_LIST].join(', ');
  throw new Unreadable(`There is no kind called ${quoted(name)}. The kinds are: ${names}.`);
}

/**
 * Nothing comes back if the table is left out, or waits for an answer.
 * @param key is the column that rows are matched by.
 */
export function chooseKind(
  table: RawTable,
  definitions: NewDefinitions,
  links: Links,
  key?: Column
): Kind | undefined {
  const { source, grid, columns, rows } = table;
  const { schema } = definitions.reader;
  const isMusic = dialectOf(columns.map(({ heading }) => heading));
  const chosen = table.options.kind ?? grid.kind ?? (isMusic && 'song');
  if (chosen === '') return source.skip('', 'You chose to leave it out.');
  const ownName = (): string => freeListName(table, definitions, links);
  if (chosen) {
    const list = argumentOf(NEW_LIST, chosen);
    if (list === undefined) return kindCalled(schema, chosen);
    return listCalled(table, definitions, shortened(list) || ownName());
  }

  const fits = fitsOf(schema, table, links);
  const asPets = fits.find(({ kind }) => kind.name === 'pet')?.targets ?? [];
  let telling = fits.filter(
    ({ kind, targets }) =>
      isTelling(kind, table, targets) && !takesAnimalsForOwners(kind, table, targets, asPets)
  );
  // A file of corrections may have little besides the key, which an earlier import has left.
  if (!telling.length && key) telling = fits.filter(({ targets }) => targets[key.index]?.field.own);
  const namesake = telling.find(
    ({ kind }) => kind.list && nameKey(kind.plural) === nameKey(ownName())
  );
  const best = telling.filter(({ score }) => score > (telling[0]?.score ?? 0) - 0.01);
  if (namesake || best.length === 1) return (namesake ?? best[0])?.kind;
  if (!rows.length) return source.skip('', 'It has nothing below its first row.');

  const place = source.place('');
  const name = ownName();
  const asList = {
    value: NEW_LIST,
    label: `${definitions.findList(name) ? 'The' : 'A new'} list, ${quoted(name)}`
  };
  const ask = (text: string, others: Fit[], assumed?: string): void => {
    const choices = [asList, ...others.map(({ kind }) => kindChoice(schema, kind))];
    source.ask({ option: 'kind', table: place, text, choices, assumed });
  };
  if (best.length) {
    ask(`What does ${place} list? Its column names fit more than one kind.`, best);
    return undefined;
  }
  const near = fits.filter(
    ({ kind, targets }) => shareOf(table, targets) >= 0.5 && !missingFields(kind, targets).length
  );
  if (near.length && !definitions.findList(name)) {
    ask(
      `Nothing in ${place} says what it lists, so it becomes a list of its own. Is that right?`,
      near.slice(0, 3),
      NEW_LIST
    );
  }
  return listCalled(table, definitions, name);
}
