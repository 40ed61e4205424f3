import { isId, type RecordId, type StoredRecord } from '$lib/model/record';
import type { Index, RecordSource } from '$lib/model/source';
import { RecordTable } from '$lib/model/table';
import { batched } from '../database/batched';
import { isAmong } from '../database/json-rows';
import {
  RECORD_DATA,
  type Queries,
  type RecordQuery,
  type SpaceNumber,
  type SpaceRow
} from '../database/tables';
import { lookupKey, mayBeOf, nameDigest, type LookupKey } from './lookups';

/** The most that one push holds in memory, as stored. */
const MOST_LOADED_BYTES = 64_000_000;

/** A way to ask for records. */
interface Search<Key> {
  query(db: Queries, keys: readonly Key[]): RecordQuery;
  read(db: Queries, keys: readonly Key[]): Promise<{ data: string; bytes: number }[]>;
}

const search = <Key extends { space: SpaceNumber }>(query: Search<Key>['query']): Search<Key> => ({
  query,
  read: batched('space', (db, keys) =>
    query(db, keys).select(['space', RECORD_DATA, 'bytes']).execute()
  )
});

const byId = search<{ space: SpaceNumber; id: RecordId }>((db, keys) =>
  db.selectFrom('records').where(isAmong('records', keys))
);

function withEntries(db: Queries, keys: readonly object[]): RecordQuery {
  const found = db.selectFrom('lookups').select('record').where(isAmong('lookups', keys));
  return db.selectFrom('records').where('number', 'in', found);
}

const byLookup = search<LookupKey>(withEntries);
const byIndex = search<Omit<LookupKey, 'value'>>(withEntries);

const byKind = search<{ space: SpaceNumber; kind: string }>((db, keys) =>
  db
    .selectFrom('records')
    .where(({ eb, or }) =>
      or(keys.map(({ space, kind }) => eb('space', '=', space).and(mayBeOf([kind]))))
    )
);

/** Values that were asked for, and those among them that have not been loaded yet. */
class Questions {
  readonly #asked = new Set<string>();
  #open: string[] = [];

  ask(value: string): void {
    if (this.#asked.has(value)) return;
    this.#asked.add(value);
    this.#open.push(value);
  }

  takeOpen(): string[] {
    const open = this.#open;
    this.#open = [];
    return open;
  }
}

/**
 * The part of a space that a push needs. The rules are synchronous and the database is not, so
 * this answers from what is loaded and notes what was not. If `load` then finds no further
 * record, the rules saw the truth; otherwise they must run again.
 */
export class PartialSpace implements RecordSource {
  readonly #records = new RecordTable();
  readonly #bytes = new Map<RecordId, number>();
  readonly #ids = new Questions();
  readonly #lookups = new Map<string, Questions>();
  #loaded = 0;

  constructor(
    private readonly db: Queries,
    private readonly space: Pick<SpaceRow, 'number' | 'bytes'>
  ) {}

  get(id: RecordId): StoredRecord | undefined {
    const record = this.#records.get(id);
    if (!record && isId(id)) this.#ids.ask(id);
    return record;
  }

  find(index: Index, value: string): StoredRecord[] {
    const questions = this.#lookups.get(index.name) ?? new Questions();
    this.#lookups.set(index.name, questions);
    questions.ask(value);
    return this.#records.find(index, value);
  }

  /** What the stored record takes up. Zero if there is none. */
  bytesOf(id: RecordId): number {
    return this.#bytes.get(id) ?? 0;
  }

  /** More was asked for than fits, so answers are incomplete and will stay so. */
  get overflows(): boolean {
    return this.#loaded > MOST_LOADED_BYTES;
  }

  /** Loads every record that has an entry in the index, whatever the value. */
  loadAll({ name }: Index): Promise<void> {
    return this.#add(byIndex, [{ space: this.space.number, name: nameDigest(name) }]);
  }

  /** Loads every record of a kind, for a question that no stored index answers. */
  loadKind(kind: string): Promise<void> {
    return this.#add(byKind, [{ space: this.space.number, kind }]);
  }

  /** Answers the open questions. False if that changes none of the answers that were given. */
  async load(): Promise<boolean> {
    const space = this.space.number;
    const known = this.#records.size;
    const lookups = [...this.#lookups].flatMap(([name, questions]) =>
      questions.takeOpen().map((value) => lookupKey(space, { name }, value))
    );
    await this.#add(byLookup, lookups);
    let asked = lookups.length > 0;
    for (let open; (open = this.#ids.takeOpen()).length; asked = true) {
      await this.#add(
        byId,
        open.map((id) => ({ space, id }))
      );
    }
    return this.#records.size > known || (asked && this.overflows);
  }

  async #add<Key>({ query, read }: Search<Key>, keys: readonly Key[]): Promise<void> {
    if (this.overflows || !keys.length) return;
    // Only in a large space can one answer be too much, and so only there is its size asked first.
    if (this.space.bytes > MOST_LOADED_BYTES) {
      const size = query(this.db, keys).select(({ fn }) => fn.sum('bytes').as('bytes'));
      const bytes = Number((await size.executeTakeFirst())?.bytes);
      if (this.#loaded + bytes > MOST_LOADED_BYTES) return void (this.#loaded += bytes);
    }
    for (const { data, bytes } of await read(this.db, keys)) {
      this.#loaded += bytes;
      const record = JSON.parse(data) as StoredRecord;
      this.#records.put(record);
      this.#bytes.set(record.id, bytes);
      // The rules always follow a merge, so fetching the survivor now saves running them again.
      if (record.into) this.get(record.into);
    }
  }
}
