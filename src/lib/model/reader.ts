import { nameOf, type Kind, type RecordOf, type Rows } from './kind';
import { membersOf, type AccountId, type Fields, type RecordId, type StoredRecord } from './record';
import { uniqueKey, type Schema } from './schema';
import { everyOf, resolve, type Index, type RecordSource } from './source';
import { capitalised } from './text';

const mergedInto = (kind: string): Index => ({
  name: `${kind}#into`,
  kind,
  values: ({ into }) => membersOf(into)
});

/**
 * A space as people see it. Deleted records and their parts are left out, and a reference to a
 * deleted record reads as empty.
 */
export class Reader {
  constructor(
    readonly schema: Schema,
    readonly source: RecordSource
  ) {}

  isVisible(record: StoredRecord): boolean {
    const info = this.schema.find(record.kind);
    if (record.state || !info) return false;
    return info.parents.every(({ name }) => {
      const parent = this.source.get(String(record.fields[name]));
      return !!parent && this.isVisible(parent);
    });
  }

  /** Follows merges, so an id that a page or a draft holds stays good. */
  get<K extends Kind>(kind: K, id: RecordId | undefined): RecordOf<K> | undefined {
    const record = id ? this.ofAnyKind(id) : undefined;
    return record?.kind === kind.name ? (record as RecordOf<K>) : undefined;
  }

  ofAnyKind(id: RecordId): StoredRecord | undefined {
    const record = resolve(this.source, id);
    return record && this.isVisible(record) ? record : undefined;
  }

  /** Those of the ids that lead to a record of the named kind, or of any if the name is empty. */
  some(kind: string, ids: readonly RecordId[]): StoredRecord[] {
    if (!kind) return ids.flatMap((id) => this.ofAnyKind(id) ?? []);
    const declared = this.schema.get(kind).kind;
    return ids.map((id) => this.get(declared, id)).filter((record) => !!record);
  }

  /** In no particular order. */
  all<K extends Kind>(kind: K): RecordOf<K>[] {
    return this.#visible(everyOf(kind.name), '');
  }

  /** Every record of the kind, also those in the trash or hidden with a deleted parent. */
  stored(kind: Kind): StoredRecord[] {
    return this.source.find(everyOf(kind.name), '').filter(({ state }) => state !== 'merged');
  }

  /** The records of `kind` whose `field` points to `id`: an owner's pets. */
  referring<K extends Kind>(kind: K, field: string, id: RecordId): RecordOf<K>[] {
    const link = this.schema.link(kind.name, field);
    if (!link.field.own) return this.#visible(link.index, id);
    // A merge leaves own links as they are, so some may hold the id of a record that it took in.
    const found = this.#idsOf(id).flatMap((one) => this.#visible<K>(link.index, one));
    return [...new Set(found)];
  }

  /** A record's rows, by position if they have one, and otherwise as they were added. */
  rowsOf(id: RecordId, { kind, field }: Rows): StoredRecord[] {
    const key = (row: StoredRecord): string => `${row.fields.position} ${row.id}`;
    return this.referring(this.schema.get(kind).kind, field, id).sort((a, b) =>
      key(a) < key(b) ? -1 : 1
    );
  }

  /** The records that a reference or a set of them points to. */
  linked(record: StoredRecord, field: string): StoredRecord[] {
    const { to, own } = this.schema.link(record.kind, field).field;
    const linked = this.some(to, membersOf(record.fields[field]));
    return own ? [...new Set(linked)] : linked;
  }

  /** What any of these records of one kind points to, each once: the genres of an artist's songs. */
  linkedFrom(records: readonly StoredRecord[], field: string): StoredRecord[] {
    const [first] = records;
    if (!first) return [];
    const ids = new Set<RecordId>();
    for (const { fields } of records) for (const id of membersOf(fields[field])) ids.add(id);
    return this.some(this.schema.link(first.kind, field).field.to, [...ids]);
  }

  /** The live record with the same unique key as these values. */
  withKey<K extends Kind>(kind: K, fields: Fields, author?: AccountId): RecordOf<K> | undefined {
    const { keyIndex } = this.schema.get(kind.name);
    const key = uniqueKey(kind, fields, author);
    return keyIndex && key !== undefined ? this.#visible<K>(keyIndex, key)[0] : undefined;
  }

  /** The record behind an id, a slug or an old slug. It may be in the trash. */
  at(kind: Kind, address: string): StoredRecord | undefined {
    const { slugIndex } = this.schema.get(kind.name);
    const slugged = slugIndex ? this.source.find(slugIndex, address.normalize('NFC')) : [];
    const named = this.source.get(address, kind.name);
    const byId = named?.into ? resolve(this.source, named.into) : named;
    const record = byId ?? slugged.find((one) => !one.state) ?? slugged[0];
    return record?.kind === kind.name ? record : undefined;
  }

  /** Its name, its declared title, or else what it is a part of: "Entry (Road trip, Hello)". */
  titleOf(record: StoredRecord): string {
    const info = this.schema.find(record.kind);
    const own = nameOf(record) || info?.kind.title?.(record.fields);
    if (own || !info) return own || 'A record';
    const parents = info.parents.flatMap(
      ({ name }) => resolve(this.source, String(record.fields[name])) ?? []
    );
    const names = parents
      .filter(({ kind }) => kind)
      .map((one) => this.titleOf(one))
      .join(', ');

    return `${capitalised(info.kind.singular)}${names && ` (${names})`}`;
  }

  /** The record's id, and those that forward to it. */
  #idsOf(id: RecordId, kind = this.source.get(id)?.kind ?? ''): RecordId[] {
    const merged = this.source.get(id)?.depth ? this.source.find(mergedInto(kind), id) : [];
    return [id, ...merged.flatMap((one) => this.#idsOf(one.id, kind))];
  }

  #visible<K extends Kind>(index: Index, value: string): RecordOf<K>[] {
    const passes: (record: StoredRecord) => boolean =
      this.schema.find(index.kind)?.parents.length === 0
        ? ({ state }) => !state
        : (record) => this.isVisible(record);
    return this.source.find(index, value).filter(passes) as RecordOf<K>[];
  }
}
