import { generateKeyBetween } from 'fractional-indexing';
import { isSet, valueProblem } from '$lib/model/fields';
import { namingField, type Kind } from '$lib/model/kind';
import { compareText } from '$lib/model/order';
import type { Fields, RecordId, Value } from '$lib/model/record';
import type { Contents, Item } from '../contents';
import { quoted } from '../unreadable';
import type { Changes } from './changes';
import { compare, describing, keyFields, telling, type Comparison } from './comparison';
import { Pool, type Candidate } from './pool';

/** Finds the record that each item stands for, or creates it. */
export class Matcher {
  readonly #pools = new Map<Kind, Pool>();
  readonly #found = new Map<Item, Candidate | undefined>();
  readonly #twins = new Map<Value | undefined, RecordId[]>();
  readonly #lastPositions = new Map<string, string>();

  constructor(readonly changes: Changes) {}

  /**
   * Rows are distinct records, even two that read the same, so each takes a candidate of its own.
   * Exact copies choose first: a vaguer row must not take the record that another one spells out.
   */
  matchFile({ items, isTable }: Contents): void {
    const claimed = new Map<readonly Candidate[], number>();
    const kinds = new Set(items.map((item) => this.#kindOf(item)));
    // Only a kind that has records yet can have copies, and looking for them takes time.
    const held = [...kinds].filter((kind) => this.pool(kind).size).map(({ name }) => name);
    for (const item of items) {
      const kind = this.#kindOf(item);
      if (!held.includes(kind.name) || this.#repeats(item) || this.#found.has(item)) continue;
      // A part has to wait for its own row's record.
      if (
        Object.values(item.links).some(([to]) => to && !this.#repeats(to) && !this.#found.has(to))
      )
        continue;
      const fields = this.fieldsOf(item);
      const copies = this.pool(kind).with(describing(kind), fields);
      let count = claimed.get(copies) ?? 0;
      while (copies[count]?.claimedBy === items) count++;
      claimed.set(copies, count);
      if (copies[count]) this.#settle(item, copies[count], fields, items);
    }
    for (const item of items) {
      const isNew = !this.#found.has(item);
      const match = this.find(item, items);
      const isMerged = isNew && isTable && !item.mentioned && this.#kindOf(item).identity;
      if (match && isMerged) this.#noteKept(item, this.fieldsOf(item), match);
    }
  }

  /** Says which record the item is, or that it is skipped. */
  assign(item: Item, match: Candidate | undefined, file?: object): void {
    this.#found.set(item, match);
    if (match && !item.mentioned) match.claimedBy = file;
  }

  /** Nothing comes back for a record that is not there and cannot be made from its name alone. */
  find(item: Item, file?: object): Candidate | undefined {
    if (this.#found.has(item)) return this.#found.get(item);
    const fields = this.fieldsOf(item);
    const match =
      this.pool(this.#kindOf(item)).get(item.id) ??
      (this.#repeats(item) ? this.#same(item, fields) : this.#unclaimed(item, fields, file));
    return this.#settle(item, match ?? this.#create(item, fields), fields, file);
  }

  #settle(item: Item, match: Candidate | undefined, fields: Fields, file?: object): typeof match {
    this.assign(item, match, file);
    if (match && match.fields !== fields) this.changes.complete(match, fields);
    return match;
  }

  #repeats(item: Item): boolean {
    const { unique, identity } = this.#kindOf(item);
    return !!(item.mentioned || unique || identity);
  }

  #same(item: Item, fields: Fields): Candidate | undefined {
    const kind = this.#kindOf(item);
    const pool = this.pool(kind);
    const apart = telling(kind, fields);
    const key = item.mentioned ? [namingField(kind) ?? 'name'] : keyFields(kind);
    const namesakes = pool.narrowed(key, fields, this.#certain(apart, fields));
    const [copy] =
      namesakes.length > 1 && !item.mentioned ? pool.with(describing(kind), fields) : [];
    if (copy) return copy;

    const fitting = this.#best(
      fields,
      namesakes,
      ({ differing }) => !differing.some((name) => apart.includes(name))
    );
    const [match] = fitting;
    if (match && item.mentioned && fitting.length > 1) {
      this.#twins.set(
        match.id,
        fitting.map(({ id }) => id)
      );
      const name = quoted(String(fields.name));
      this.#warn(item, `${fitting.length} ${kind.plural} are named ${name}. The oldest is used.`);
    }
    if (match && kind.unique) this.#noteKept(item, fields, match);
    return match;
  }

  #noteKept(item: Item, fields: Fields, match: Candidate): void {
    for (const name of this.#compare(fields, match).differing) {
      this.#warn(
        item,
        `${match.kind.fields[name]?.label} already has another value, which is kept.`
      );
    }
  }

  #unclaimed(item: Item, given: Fields, file?: object): Candidate | undefined {
    const kind = this.#kindOf(item);
    const pool = this.pool(kind);
    // A weigh-in that got the day of its import is still the same one on another day.
    const open = item.guessed?.filter((name) => name !== 'name') ?? [];
    const fields = open.reduce((rest, name) => ({ ...rest, [name]: undefined }), given);
    const key = this.#certain(keyFields(kind), fields).filter((name) => !open.includes(name));
    if (!pool.hasUnclaimed(key, fields, file)) return undefined;
    const free = pool
      .narrowed(key, fields, this.#certain(describing(kind), fields))
      .filter(({ claimedBy }) => claimedBy !== file);
    return this.#best(
      fields,
      free,
      ({ supported, differing }) => supported && !differing.length
    )[0];
  }

  /** A link to one of several namesakes cannot narrow a search. */
  #certain(names: readonly string[], fields: Fields): string[] {
    return names.filter((name) => !this.#twins.has(fields[name]));
  }

  /** Those that pass the test. Any that already have all the values go before those with gaps. */
  #best(
    fields: Fields,
    candidates: readonly Candidate[],
    test: (found: Comparison) => boolean
  ): Candidate[] {
    const fitting = candidates.filter((one) => test(this.#compare(fields, one)));
    const covering =
      fitting.length > 1 ? fitting.filter((one) => this.#compare(fields, one).covers) : [];
    return covering.length ? covering : fitting;
  }

  #create(item: Item, given: Fields): Candidate | undefined {
    const kind = this.#kindOf(item);
    let fields = given;
    for (const [name, field] of Object.entries(kind.fields)) {
      if (field.type === 'position') fields = { ...fields, [name]: this.#next(kind, name, fields) };
      const problem = field.required && valueProblem(field, fields[name]);
      if (!problem) continue;
      const reason = item.mentioned
        ? `There is no ${kind.singular} ${quoted(String(fields.name))}, and a name is not enough to create one.`
        : problem;
      this.changes[item.mentioned ? 'warnings' : 'skipped'].push({ where: item.where, reason });
      return undefined;
    }
    const pool = this.pool(kind);
    const candidate = this.changes.create(kind, fields);
    pool.add(candidate);
    return candidate;
  }

  /** The position after the last of the record's siblings. */
  #next(kind: Kind, name: string, fields: Fields): string {
    const parent = this.changes.reader.schema.get(kind.name).parents[0]?.name;
    const list = `${kind.name} ${parent && fields[parent]}`;
    const last =
      this.#lastPositions.get(list) ??
      this.pool(kind)
        .with(parent ? [parent] : [], fields)
        .map((sibling) => String(sibling.fields[name]))
        .sort(compareText)
        .at(-1);
    const position = generateKeyBetween(last, null);
    this.#lastPositions.set(list, position);
    return position;
  }

  fieldsOf(item: Item): Fields {
    const fields = { ...item.fields };
    for (const [name, linked] of Object.entries(item.links)) {
      const field = this.#kindOf(item).fields[name];
      const ids = [...new Set(linked.flatMap((other) => this.find(other)?.id ?? []))];
      if (field && ids.length) fields[name] = isSet(field) ? ids : ids[0];
    }
    return fields;
  }

  #compare(fields: Fields, { kind, fields: held }: Candidate): Comparison {
    return compare(kind, fields, held, (id) => this.#twins.get(id) ?? []);
  }

  #warn({ where }: Item, reason: string): void {
    this.changes.warnings.push({ where, reason });
  }

  #kindOf(item: Item): Kind {
    return this.changes.reader.schema.get(item.kind).kind;
  }

  pool(kind: Kind): Pool {
    const pool = this.#pools.get(kind) ?? new Pool(this.changes.reader, kind);
    this.#pools.set(kind, pool);
    return pool;
  }
}
