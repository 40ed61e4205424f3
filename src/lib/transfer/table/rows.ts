import { isLink, parseValue } from '$lib/model/fields';
import { namingField } from '$lib/model/kind';
import { membersOf, type Value } from '$lib/model/record';
import type { Item } from '../contents';
import type { Source } from '../findings';
import { checkedItem, Mentions } from '../item';
import { cleanLine } from '../text/clean';
import { quoted } from '../unreadable';
import { choiceIn, parseCell } from './cells';
import type { Row } from './grid';
import { readingsOf } from './numbers';
import { piecesOf, splitRows } from './row-list';
import { cellOf, slotsOf, type Slot, type Table } from './slots';
import { splitList } from './spreadsheet-text';

/** A row's values by target key. A link's value is still its name or names. */
export type RowValues = Record<string, Value | undefined>;

/** Turns the rows of one table into items. */
export class RowReader {
  readonly #slots: readonly Slot[];
  readonly #mentions: Mentions;

  constructor(
    readonly source: Source,
    readonly table: Table
  ) {
    this.#slots = slotsOf(table);
    this.#mentions = new Mentions(source);
  }

  /** The row's item, then those that it lists (an owner's pets). Empty if the row is skipped. */
  read(row: Row, adjust?: (values: RowValues) => void): Item[] {
    const { kind } = this.table;
    const where = `row ${row.number}`;
    const values: RowValues = {};
    const problems: Record<string, string> = {};
    for (const slot of this.#slots) {
      const { key, field, role } = slot.target;
      const { text, context, surplus } = cellOf(slot, row);
      for (const other of surplus) {
        this.source.warn(where, `${field.label} takes one value, so ${quoted(other)} is left out.`);
      }
      const { value, problem } = parseCell(field, text, context);
      values[key] = value;
      if (problem && role === 'field') problems[key] = problem;
      else if (problem) this.source.warn(where, `${problem} The rest is imported.`);
    }
    adjust?.(values);

    const links: Record<string, Item[]> = {};
    for (const [name, field] of Object.entries(kind.fields)) {
      if (field.type === 'choice' && !(name in values)) values[name] = this.#unit(name, row);
      if (field.own && 'choices' in field) {
        links[name] = membersOf(values[name]).flatMap((one) =>
          this.#mentions.ofChoice(field, where, one)
        );
        values[name] = undefined;
      }
      if (!isLink(field)) continue;
      const details = Object.entries(values)
        .filter(([key]) => key.startsWith(`${name}.`))
        .map(([key, value]) => [key.slice(name.length + 1), value]);
      links[name] = membersOf(values[name]).flatMap((member) =>
        this.#mentions.of(field.to, where, {
          ...Object.fromEntries(details),
          ...this.#naming(field.to, member)
        })
      );
      values[name] = undefined;
    }
    const item = checkedItem(this.source, kind, where, { fields: values, links, problems });
    return item
      ? [item, ...this.#listed(item, where, values), ...this.#rows(item, where, values)]
      : [];
  }

  /** What a cell says of the record that it refers to: its name, or for a report its date. */
  #naming(kindName: string, cell: string): RowValues {
    const { kind } = this.source.schema.get(kindName);
    const name = namingField(kind) ?? 'name';
    const field = kind.fields[name];
    return {
      [name]:
        name === 'name' || !field ? cell : parseCell(field, cell, this.table.conventions).value
    };
  }

  #rows(item: Item, where: string, values: RowValues): Item[] {
    const { schema } = this.source;
    return Object.entries(this.table.kind.rows ?? {}).flatMap(([key, rows]) => {
      const pieces = piecesOf(schema, rows);
      return splitRows(String(values[key] ?? ''), pieces.length).flatMap((texts) => {
        const fields: RowValues = {};
        const links: Record<string, Item[]> = { [rows.field]: [item] };
        pieces.forEach(([name, field], index) => {
          const text = texts[index] ?? '';
          if (isLink(field))
            links[name] = this.#mentions.of(field.to, where, this.#naming(field.to, text));
          else fields[name] = parseValue(field, text) ?? undefined;
        });
        return checkedItem(this.source, schema.get(rows.kind).kind, where, { fields, links }) ?? [];
      });
    });
  }

  /** A required choice without a column may stand with a number: "Weight (kg)" or "4.2 kg". */
  #unit(name: string, row: Row): string | undefined {
    const field = this.table.kind.fields[name];
    const numbers = this.#slots.find(({ target }) => target.field.type === 'number')?.columns ?? [];
    const { index = -1 } = numbers.find((one) => row.cells[one.index]?.trim()) ?? numbers[0] ?? {};
    if (field?.type !== 'choice' || !field.required || index < 0) return undefined;
    const { point, comma } = readingsOf(row.cells[index]?.trim() ?? '');
    return choiceIn(field, (point ?? comma)?.unit || (this.table.headings[index] ?? ''));
  }

  #listed(item: Item, where: string, values: RowValues): Item[] {
    return Object.entries(this.table.kind.inverses ?? {}).flatMap(([key, { kind, field }]) => {
      const names = splitList(String(values[key] ?? '')).map(cleanLine);
      return names.flatMap((name) =>
        this.#mentions.of(kind, where, { name }).map((listed) => ({
          ...listed,
          links: { [field]: [item] },
          // "Lucky; Lucky" are two pets, as two rows would be.
          mentioned: names.indexOf(name) === names.lastIndexOf(name)
        }))
      );
    });
  }
}
