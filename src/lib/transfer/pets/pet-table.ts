import { healthRecord, weighIn } from '$lib/collections/pets/kinds';
import { formatDay, localDay } from '$lib/model/calendar';
import type { Kind } from '$lib/model/kind';
import { capitalised } from '$lib/model/text';
import type { Item } from '../contents';
import { checkedItem, type Given } from '../item';
import { parseCell } from '../table/cells';
import { wordsIn, type Column } from '../table/column';
import type { Row } from '../table/grid';
import type { RowReader } from '../table/rows';
import { quoted } from '../unreadable';
import { weightUnitOf } from './weights';

const saysOnly = (words: RegExp, { heading }: Column): boolean =>
  words.test(wordsIn(heading).join(' '));

/** "Date weighed" or, failing that, a plain "Date". */
const weighingDates = (columns: readonly Column[]): Column | undefined =>
  columns.find((one) => saysOnly(/weighed|weigh(t| in)? date|date of weigh/, one)) ??
  columns.find((one) => saysOnly(/^(visit |exam )?(date|datum|fecha|data)$/, one));

/** "Rabies" for "last_rabies_date". */
function vaccineOf({ label }: Column): string {
  const name = label
    .replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(
      /\b(last|latest|date|of|on|given|vaccinated|vaccinations?|vaccine|vacc|vax|shot)\b/gi,
      ''
    )
    .replace(/\s+/g, ' ');
  return /\p{L}/u.test(name) ? capitalised(name.trim()) : 'Vaccination';
}

/** A table of pets, whose columns may also hold weigh-ins and vaccinations. */
export function readPetTable(reader: RowReader): Item[] {
  const { source, columns, targets, rows, conventions } = reader.table;
  const filling = (key: string): Column[] =>
    columns.filter(({ index }) => targets[index]?.key === key);
  const [weights, vaccinations] = [filling('weight'), filling('vaccination')];
  const [dates, today] = [weighingDates(columns), localDay(new Date())];
  const datedBy = new Set<string>();

  const valueIn = (
    row: Row,
    column: Column | undefined,
    field: Kind['fields'][string]
  ): Given['fields'][string] =>
    column && parseCell(field, row.cells[column.index] ?? '', conventions).value;

  function partsOf(pet: Item, row: Row): (Item | undefined)[] {
    const part = (kind: Kind, fields: Given['fields']): Item | undefined =>
      checkedItem(source, kind, row.place, { fields, links: { pet: [pet] } });
    const weighIns = weights.map((column) => {
      const weight = valueIn(row, column, weighIn.fields.weight);
      if (!weight) return undefined;
      const date = valueIn(row, dates, weighIn.fields.date);
      datedBy.add(
        date
          ? `the date in ${quoted(dates?.label ?? '')}`
          : `today’s date, ${formatDay(today, 'en-GB')}`
      );
      const unit = weightUnitOf(column, column.textIn(row));
      const item = part(weighIn, { weight, unit, date: date ?? today });
      return item && !date ? { ...item, guessed: ['date'] } : item;
    });
    const doses = vaccinations.map((column) => {
      const date = valueIn(row, column, healthRecord.fields.date);
      return date
        ? part(healthRecord, { type: 'vaccination', name: vaccineOf(column), date })
        : undefined;
    });
    return [...weighIns, ...doses];
  }

  const items = rows.flatMap((row) => {
    const read = reader.read(row);
    return read[0] ? [...read, ...partsOf(read[0], row).filter((part) => !!part)] : [];
  });
  if (datedBy.size) {
    const from = weights.map(({ label }) => quoted(label)).join(' and ');
    source.warn(
      '',
      `The weights in ${from} become weigh-ins with ${[...datedBy].sort().join(', or else ')}.`
    );
  }
  return items;
}
