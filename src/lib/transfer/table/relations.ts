// Columns whose values are the keys of another table's rows, or of records in the library.
import { nameOf, type Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { nameKey } from '$lib/model/text';
import type { Item } from '../contents';
import { wordsIn, type Column } from './column';
import { isCalledKey, isKey, subjectOf } from './keys';
import type { RawTable } from './read-table';
import { headingKey } from './targets';
import { isCommonHeading, synonymsOf } from './vocabulary';

/** The records that a column's values stand for, by the `nameKey` of each value. */
export interface Link {
  readonly kind: string;
  readonly items: ReadonlyMap<string, Item>;
}

export type Links = ReadonlyMap<Column, Link>;

export interface Relation {
  readonly table: RawTable;
  readonly column: Column;
  readonly parent: RawTable;
  readonly key: Column;
}

const ALIKE = [
  ['owner', ...synonymsOf('owner')],
  ['pet', ...synonymsOf('pet')]
].map((words) => words.map(headingKey));

/** What the rows of something with this title may be called. */
function wordsForRows(title: string): string[] {
  const own = [title, ...wordsIn(title)].flatMap((word) => [word, word.replace(/ies$/, 'y')]);
  const keys = own.map(headingKey).filter((key) => /\p{L}{3}/u.test(key));
  return [...keys, ...ALIKE.filter((words) => words.some((one) => keys.includes(one))).flat()];
}

const isAbout = (heading: string, title: string): boolean =>
  wordsForRows(title).some((word) => subjectOf(heading).endsWith(word));

/** "CustomerNo" in both; or "customer_id" here, and "id" in a table of customers. */
function names(heading: string, key: string, title: string): boolean {
  const isSame = headingKey(heading) === headingKey(key);
  if (isSame) return !!subjectOf(key) && !isCommonHeading(headingKey(key));
  const isOwnKey = !subjectOf(key) || isAbout(key, title) || isCommonHeading(headingKey(key));
  return isOwnKey && isAbout(heading, title);
}

/** Most values must be keys. Any will do under "PetID" beside pets: a history outlasts its pets. */
function isFoundIn(column: Column, keys: { has(key: string): boolean }, title: string): boolean {
  const share = column.share((text) => keys.has(nameKey(text)));
  return (
    share >= 0.5 || (share > 0 && isCalledKey(column.heading) && isAbout(column.heading, title))
  );
}

/** How much the column seems to be the table's own key, where both tables have each value once. */
const ownership = ({ source, rows }: RawTable, column: Column): number =>
  (isAbout(column.heading, source.title) ? 4 : 0) +
  (column.index ? 0 : 2) +
  (column.isUnique ? 1 - 1 / (rows.length + 1) : -8);

/** Two files of the same columns continue each other. */
function isAlike(a: RawTable, b: RawTable): boolean {
  const headings = new Set(b.columns.map(({ heading }) => headingKey(heading)));
  const shared = a.columns.filter(({ heading }) => headings.has(headingKey(heading)));
  return shared.length > Math.max(a.columns.length, b.columns.length) * 0.75;
}

function relationOf(table: RawTable, column: Column, parent: RawTable): Relation | undefined {
  const key = parent.columns.find(
    (key) =>
      names(column.heading, key.heading, parent.source.title) &&
      (isKey(key) || !key.index || headingKey(key.heading) === 'name') &&
      key.isUnique &&
      ownership(parent, key) >= (isAbout(column.heading, table.source.title) ? 4 : 0) &&
      (!column.isUnique ||
        headingKey(key.heading) !== headingKey(column.heading) ||
        ownership(parent, key) >= ownership(table, column)) &&
      isFoundIn(column, new Set(Array.from(key.counts.keys(), nameKey)), parent.source.title)
  );
  return key && !isAlike(table, parent) ? { table, column, parent, key } : undefined;
}

export function relationsAmong(tables: readonly RawTable[]): Relation[] {
  return tables.flatMap((table) =>
    table.columns.flatMap((column) => {
      const others = tables.filter((other) => other !== table);
      const found = others.flatMap((parent) => relationOf(table, column, parent) ?? []);
      return found.sort((a, b) => ownership(b.parent, b.key) - ownership(a.parent, a.key))[0] ?? [];
    })
  );
}

function keysIn(library: Reader, kind: Kind, field: string): Map<string, Item> | undefined {
  const items = new Map<string, Item>();
  for (const record of library.all(kind)) {
    const key = nameKey(String(record.fields[field] ?? ''));
    if (items.has(key)) return undefined;
    const fields = { name: nameOf(record) };
    const item = { kind: kind.name, where: '', id: record.id, fields, links: {}, mentioned: true };
    if (key) items.set(key, item);
  }
  return items;
}

/** The library's records that a key column points to, if an earlier import left them that key. */
export function linkInto(library: Reader, { source }: RawTable, column: Column): Link | undefined {
  if (!isCalledKey(column.heading) || isAbout(column.heading, source.title)) return undefined;
  for (const kind of library.schema.kinds.filter(({ fields }) => fields.name)) {
    for (const [name, { own, type, label }] of Object.entries(kind.fields)) {
      const mayBe = own && type === 'text' && names(column.heading, label, kind.plural);
      const items = mayBe ? keysIn(library, kind, name) : undefined;
      if (items && isFoundIn(column, items, kind.plural)) return { kind: kind.name, items };
    }
  }
}
