// Rows that find their records by one column, and replace the values that differ.
import { isLink, isSet, type Field } from '$lib/model/fields';
import { groupBy } from '$lib/model/groups';
import { countOf } from '$lib/model/kind';
import { isEmpty, membersOf, type Fields, type Value } from '$lib/model/record';
import { uniqueKey } from '$lib/model/schema';
import { counted, nameKey } from '$lib/model/text';
import type { Item, Match } from '../contents';
import { cleanLine, cleanText } from '../text/clean';
import { quoted } from '../unreadable';
import { valueKey } from './comparison';
import type { Matcher } from './items';
import { MOST_COMPARED, type Candidate } from './pool';

/** Whether they differ by no more than what a trip through a file does to a value. */
function isSame(field: Field, held: Value | undefined, given: Value | undefined): boolean {
  if (isEmpty(held) || isEmpty(given)) return isEmpty(held) === isEmpty(given);
  const clean = field.type === 'text' && field.style !== 'paragraphs' ? cleanLine : cleanText;
  const [a, b] = [held, given].map((value) =>
    [value]
      .flat()
      .map((one) => clean(String(one)))
      .sort()
  );
  return a?.join('\0') === b?.join('\0');
}

class Updater {
  constructor(
    private readonly matcher: Matcher,
    private readonly file: readonly Item[]
  ) {}

  /**
   * The linked record for each that the row names, if it names just those. Of two owners called
   * Robin, a pet then keeps the one that it has.
   */
  #stillLinked(
    { kind, fields }: Candidate,
    name: string,
    named: readonly Item[]
  ): Candidate[] | undefined {
    const { schema } = this.matcher.changes.reader;
    const field = kind.fields[name];
    if (!field || !isLink(field) || named.some((one) => !one.mentioned || one.id)) return undefined;
    const pool = this.matcher.pool(schema.get(field.to).kind);
    const held = membersOf(fields[name]).flatMap((id) => pool.get(id) ?? []);
    const nameOf = (one: { fields: Fields }): string => valueKey(one.fields.name);
    const same = named.map((item) =>
      held.find((one) => nameOf(item) && nameOf(one) === nameOf(item))
    );
    return held.length === named.length && same.every((one) => !!one) ? same : undefined;
  }

  /** The row's values that differ from the record's. */
  differences(item: Item, record: Candidate): Fields {
    const links = Object.entries(item.links).filter(
      ([name, named]) => !this.#stillLinked(record, name, named)
    );
    const given = this.matcher.fieldsOf({ ...item, links: Object.fromEntries(links) });
    const names = [...Object.keys(given), ...(item.emptied ?? [])].filter((name) => {
      const field = record.kind.fields[name];
      const isOpen =
        item.guessed?.includes(name) || (isEmpty(given[name]) && !item.emptied?.includes(name));
      return field && !isOpen && !isSame(field, record.fields[name], given[name]);
    });
    return Object.fromEntries(names.map((name) => [name, given[name]]));
  }

  #obstacle(record: Candidate, fields: Fields): string | undefined {
    const { kind } = record;
    const isRekeyed = uniqueKey(kind, fields) !== uniqueKey(kind, record.fields);
    const isTaken =
      isRekeyed &&
      [...this.matcher.pool(kind).all].some(
        (one) => uniqueKey(kind, one.fields) === uniqueKey(kind, fields)
      );
    return isTaken
      ? `Another ${kind.singular} already has this name.`
      : kind.check?.(fields)?.message;
  }

  update(item: Item, record: Candidate): void {
    const { changes } = this.matcher;
    const fields = { ...record.fields, ...this.differences(item, record) };
    const obstacle = this.#obstacle(record, fields);
    if (obstacle) return this.skip(item, obstacle);

    // What the row says of its owner besides the name corrects the owner.
    for (const [name, named] of Object.entries(item.links)) {
      this.#stillLinked(record, name, named)?.forEach((linked, index) => {
        const details = Object.entries(named[index]?.fields ?? {}).filter(([detail, value]) => {
          const field = linked.kind.fields[detail];
          return (
            detail !== 'name' &&
            field &&
            !isSame(field, (linked.seen ?? linked.fields)[detail], value)
          );
        });
        if (!details.length) return;
        linked.fields = { ...linked.fields, ...Object.fromEntries(details) };
        changes.notePresent(linked);
      });
    }
    record.fields = fields;
    changes.notePresent(record);
    this.matcher.assign(item, record, this.file);
  }

  skip(item: Item, reason: string): void {
    this.matcher.changes.skipped.push({ where: item.where, reason });
    this.matcher.assign(item, undefined);
  }
}

/** Settles the rows whose key the library has. The rest are left to be matched like any others. */
export function updateByKey(matcher: Matcher, items: readonly Item[], match: Match): void {
  const { reader, warnings } = matcher.changes;
  const { kind } = reader.schema.get(match.kind);
  const field = kind.fields[match.field] as Field;
  const keysOf = (value: Value | undefined): string[] =>
    isSet(field) ? membersOf(value).map(nameKey) : isEmpty(value) ? [] : [valueKey(value)];

  const records = groupBy(
    [...matcher.pool(kind).all].flatMap((record) =>
      keysOf(record.fields[match.field]).map((key) => ({ key, record }))
    ),
    ({ key }) => key
  );
  const rows = items.flatMap((item) => {
    if (item.kind !== kind.name || item.mentioned) return [];
    const chosen = item.links[match.field];
    const value = matcher.fieldsOf({ ...item, links: chosen ? { [match.field]: chosen } : {} })[
      match.field
    ];
    const keys = keysOf(value);
    const found = new Set(
      keys.flatMap((key) => records.get(key)?.map(({ record }) => record) ?? [])
    );
    const shown = String(chosen?.[0]?.fields.name ?? value);
    return keys.length
      ? { item, key: keys.find((one) => records.has(one)) ?? keys[0], found: [...found], shown }
      : [];
  });

  const updater = new Updater(matcher, items);
  for (const group of groupBy(rows, ({ key }) => key).values()) {
    const [{ item: first, found, shown }] = group as [(typeof rows)[0]];
    if (group.length === 1 && found.length < 2) {
      if (found[0]) updater.update(first, found[0]);
      continue;
    }
    const having = [counted(group.length, 'row'), found.length && countOf(found.length, kind)];
    const repeat = `The key ${quoted(shown)} repeats: ${having.filter(Boolean).join(' and ')} have it.`;
    warnings.push({
      where: first.where,
      reason: `${repeat} ${found.length ? 'None is updated.' : 'Each is added.'}`
    });
    if (!found.length) continue;
    for (const { item } of group) {
      const isCopy = (one: Candidate): boolean =>
        one.claimedBy !== items && !Object.keys(updater.differences(item, one)).length;
      const copy = found.slice(0, MOST_COMPARED).find(isCopy);
      if (copy) updater.update(item, copy);
      else updater.skip(item, `${repeat} So it is not clear what this row changes.`);
    }
  }
}
