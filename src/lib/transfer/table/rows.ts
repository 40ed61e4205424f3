import { isLink, parseValue, type Field } from '$lib/model/fields';
import { namingField } from '$lib/model/kind';
import { limits } from '$lib/model/limits';
import { isEmpty, membersOf, type Value } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import type { Item } from '../contents';
import type { Source } from '../findings';
import { checkedItem, Mentions } from '../item';
import { cleanLine, wellFormed } from '../text/clean';
import { quoted } from '../unreadable';
import { choiceIn, parseCell } from './cells';
import { wordsIn } from './column';
import type { Row } from './grid';
import { mayLackName } from './match-columns';
import { unnamed } from './names';
import { amountOf } from './numbers';
import { asTyped, parseOwnCell, type OwnParsed } from './own-cells';
import { piecesOf, splitRows } from './row-list';
import { cellOf, slotsOf, type Slot, type Table } from './slots';
import { splitList } from './spreadsheet-text';
import { UnusualCells } from './unusual-cells';

/** A row's values by target key. A link's value is still its name or names. */
export type RowValues = Record<string, Value | undefined>;

/** What has been read of one row. */
interface Draft {
  readonly where: string;
  readonly values: RowValues;
  readonly links: Record<string, Item[]>;
  readonly problems: Record<string, string>;
  readonly emptied: string[];
}

/** Turns the rows of one table into items. */
export class RowReader {
  readonly source: Source;
  /** The item of each row that has been read, and not skipped. */
  readonly items = new Map<number, Item>();
  readonly unusual = new UnusualCells();
  readonly #slots: readonly Slot[];
  readonly #fields: readonly [string, Field][];
  readonly #mentions: Mentions;

  constructor(readonly table: Table) {
    this.source = table.source;
    this.#slots = slotsOf(table);
    this.#fields = Object.entries(table.kind.fields);
    this.#mentions = new Mentions(table.source);
  }

  /** The row's item, then those that it lists (an owner's pets). Empty if the row is skipped. */
  read(row: Row, adjust?: (values: RowValues) => void): Item[] {
    const { place: where } = row;
    if (row.sharesName)
      return this.source.skip(where, 'It shares its name with the row above.') ?? [];
    const draft: Draft = { where, values: {}, links: {}, problems: {}, emptied: [] };
    for (const slot of this.#slots) this.#readCell(draft, slot, row);
    const { values, links, problems, emptied } = draft;
    adjust?.(values);
    const guessed = this.#giveName(draft, row);

    for (const [name, field] of this.#fields) {
      const lacksColumn = field.required && !(name in values);
      if (field.type === 'choice' && lacksColumn) values[name] = this.#unit(name, row);
      if (!isLink(field) || links[name]) continue;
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
    const checked = checkedItem(this.source, this.table.kind, where, {
      fields: values,
      links,
      problems
    });
    if (!checked) return [];
    const item = { ...checked, guessed, emptied: emptied.length ? emptied : undefined };
    this.items.set(row.number, item);
    return [item, ...this.#listed(item, where, values), ...this.#rows(item, where, values)];
  }

  #readCell(draft: Draft, slot: Slot, row: Row): void {
    const { where, values, links, problems, emptied } = draft;
    const { key, field, role } = slot.target;
    const { text, context, surplus } = cellOf(slot, row);
    for (const other of surplus) {
      this.source.warn(where, `${field.label} takes one value, so ${quoted(other)} is left out.`);
    }
    const link = text && this.table.links.get(slot.columns[0]?.index ?? -1);
    if (link) {
      const linked = link.items.get(nameKey(cleanLine(text)));
      if (linked) links[key] = [linked];
      else problems[key] = `${field.label}: there is none with the key ${quoted(text)}.`;
      return;
    }

    const isOwnValue = field.own && !isLink(field);
    let parsed: OwnParsed = (isOwnValue ? parseOwnCell : parseCell)(field, text, context);
    if (isOwnValue && 'choices' in field && !isEmpty(parsed.value)) {
      const chosen = membersOf(parsed.value).map((one) =>
        this.#mentions.ofChoice(field, where, one)
      );
      if (chosen.every((one) => !!one)) return void (links[key] = chosen);
      parsed = asTyped(field, text);
    }
    const { value, problem, isOdd, isNull, isOpen } = parsed;
    values[key] = value;
    if (isOdd || isNull) this.unusual.note(isOdd ? 'odd' : 'nulls', field, where, text);
    if (problem && role === 'field') problems[key] = problem;
    else if (problem) this.source.warn(where, `${problem} The rest is imported.`);
    // "No" is a value, though it is stored as none.
    const saysNo = text && (field.type === 'flag' || field.type === 'choice');
    const isClear = isEmpty(value) && !problem && !isOpen && role === 'field' && !field.required;
    if (isClear && (saysNo || this.table.clearsEmpty)) emptied.push(key);
  }

  /** Gives the fields that got a stand-in. */
  #giveName({ values, links, problems }: Draft, row: Row): string[] | undefined {
    const { kind, keepsNameless, standIn } = this.table;
    if (values.name || !keepsNameless || !mayLackName(kind)) return undefined;
    if (Object.values(values).every(isEmpty) && !Object.keys(links).length) return undefined;
    const identifier = wellFormed(cleanLine(standIn?.textIn(row) ?? '').slice(0, limits.line));
    values.name = identifier || unnamed(kind, values.species);
    delete problems.name;
    return ['name'];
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
    if (field?.type !== 'choice' || index < 0) return undefined;
    const { unit } = amountOf(row.cells[index]?.trim() ?? '') ?? {};
    return choiceIn(field, unit || wordsIn(this.table.columns[index]?.heading ?? '').join(' '));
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
