// Turns the tables of one import into items, each after the tables that it links to.
import { nameKey } from '$lib/model/text';
import type { Contents, Item, Match } from '../contents';
import { checkpoint } from '../findings';
import { readSongTable } from '../music/song-table';
import type { NewDefinitions } from '../new-definitions';
import { readPetTable } from '../pets/pet-table';
import { quoted, Unreadable } from '../unreadable';
import { assignColumns } from './assign-columns';
import { chooseKind } from './choose-kind';
import type { Column } from './column';
import { columnCalled, noSuchColumn } from './corrections';
import { canBeKey, layoutOf } from './layout';
import { missingFields } from './match-columns';
import { isRawTable, type RawTable } from './read-table';
import { linkInto, relationsAmong, type Link, type Links, type Relation } from './relations';
import { RowReader } from './rows';
import type { Table } from './slots';

function matchOf({ kind, targets }: Table, key: Column): Match {
  const target = targets[key.index];
  if (canBeKey(target)) return { kind: kind.name, field: target.key };
  throw new Unreadable(
    `Rows cannot be matched by ${quoted(key.label)}: it fills no text, number or date of ${kind.plural}.`
  );
}

function itemsOf(reader: RowReader, raw: RawTable): Contents {
  const { kind, rows } = reader.table;
  if (kind.name === 'song') return readSongTable(reader, raw.grid);
  const items =
    kind.name === 'pet' ? readPetTable(reader) : rows.flatMap((row) => reader.read(row));
  return { format: raw.format, items };
}

class Interpreter {
  readonly contents: Contents[] = [];
  readonly #relations: readonly Relation[];
  /** Those that have been begun, and once they are read, what read them. */
  readonly #readers = new Map<RawTable, RowReader | undefined>();

  constructor(
    tables: readonly RawTable[],
    private readonly definitions: NewDefinitions,
    private readonly isAlone: boolean
  ) {
    this.#relations = relationsAmong(tables);
  }

  read(raw: RawTable): void {
    if (this.#readers.has(raw)) return;
    this.#readers.set(raw, undefined);
    const relations = this.#relations.filter(({ table }) => table === raw);
    for (const { parent } of relations) this.read(parent);
    const forget = checkpoint(raw.source.findings);
    try {
      this.contents.push(this.#interpret(raw, relations));
    } catch (error) {
      if (this.isAlone || !(error instanceof Unreadable)) throw error;
      forget();
      raw.source.skip('', error.message);
    }
  }

  #interpret(given: RawTable, relations: readonly Relation[]): Contents {
    const { definitions } = this;
    const related = new Map(relations.flatMap((one) => this.#linkOf(one)));
    const wanted = given.options.match ? columnCalled(given, given.options.match) : undefined;
    // One option serves all tables, and the key of one of them is a link in the others.
    const key = wanted && related.has(wanted) ? undefined : wanted;
    const links: Links = new Map(
      given.columns.flatMap((column) => {
        const link =
          related.get(column) ?? (column !== key && linkInto(definitions.library, given, column));
        return link ? [[column, link]] : [];
      })
    );

    const kind = chooseKind(given, definitions, links, key);
    const raw = { ...given, source: given.source.withSchema(definitions.reader.schema) };
    const table = kind && assignColumns(raw, kind, links, definitions, key);
    raw.source.findings.tables.push(layoutOf(raw, definitions, table, key));
    const missing = table ? missingFields(table.kind, table.targets) : [];
    if (missing.length) raw.source.skip('', `No column is matched to ${missing.join(' or ')}.`);
    if (!table || missing.length) return { format: raw.format, items: [] };

    const match = key && matchOf(table, key);
    const reader = new RowReader(table);
    const contents = itemsOf(reader, raw);
    reader.unusual.report(raw.source);
    for (const { own } of reader.unusual.odd.keys()) if (own) definitions.acceptAnyText(own.id);
    this.#readers.set(given, reader);
    return { ...contents, match, isTable: table.keepsNameless };
  }

  #linkOf({ column, parent, key }: Relation): [Column, Link][] {
    const reader = this.#readers.get(parent);
    if (!reader?.table.kind.path) return [];
    const items = new Map<string, Item>();
    for (const row of parent.rows) {
      const [text, item] = [key.textIn(row), reader.items.get(row.number)];
      if (!text || !item) continue;
      if (!items.has(nameKey(text))) items.set(nameKey(text), item);
      else
        parent.source.warn(
          row.place,
          `The key ${quoted(text)} repeats. Links go to its first row.`
        );
    }
    return [[column, { kind: reader.table.kind.name, items }]];
  }
}

/** The same contents with their tables read, and with the lists and fields for them defined. */
export function interpretTables(
  found: readonly Contents[],
  definitions: NewDefinitions
): Contents[] {
  const tables = found.filter(isRawTable);
  const { match } = tables[0]?.source.options ?? {};
  if (match && !tables.some((table) => columnCalled(table, match)))
    throw noSuchColumn(tables, match);
  const interpreter = new Interpreter(tables, definitions, found.length === 1);
  for (const contents of found) {
    if (isRawTable(contents)) interpreter.read(contents);
    else interpreter.contents.push(contents);
  }
  return interpreter.contents;
}
