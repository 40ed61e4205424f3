import type { RecordId, StoredRecord } from '$lib/model/record';
import type { Index, RecordSource } from '$lib/model/source';
import { RecordTable } from '$lib/model/table';
import { inSlices, type Queries, type RecordQuery, type SpaceRow } from '../database/tables';
import { mayBeOf, storedValue } from './lookups';

/** The most that one push holds in memory, as stored. */
const MOST_LOADED_BYTES = 64_000_000;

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
 * this answers from what is loaded and notes what was not. Rules that ran without a new question
 * saw the truth; otherwise `load` and run them again.
 */
export class PartialSpace implements RecordSource {
  readonly #records = new RecordTable();
  readonly #bytes = new Map<RecordId, number>();
  readonly #ids = new Questions();
  readonly #lookups = new Map<string, Questions>();
  #loaded = 0;

  constructor(
    private readonly db: Queries,
    private readonly space: Pick<SpaceRow, 'id' | 'bytes'>
  ) {}

  get(id: RecordId): StoredRecord | undefined {
    const record = this.#records.get(id);
    if (!record) this.#ids.ask(id);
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
    const { db, space } = this;
    const found = db.selectFrom('lookups').where('space', '=', space.id).where('name', '=', name);
    const records = db.selectFrom('records').where('space', '=', space.id);
    return this.#add(records.where('id', 'in', found.select('record')));
  }

  /** Loads every record of a kind, for a question that no stored index answers. */
  loadKind(kind: string): Promise<void> {
    return this.#add(
      this.db
        .selectFrom('records')
        .where('space', '=', this.space.id)
        .where(mayBeOf([kind]))
    );
  }

  /** Answers the open questions. False if there were none. */
  async load(): Promise<boolean> {
    const records = this.db.selectFrom('records').where('space', '=', this.space.id);
    const lookups = this.db.selectFrom('lookups').where('space', '=', this.space.id);
    let asked = false;
    for (const [name, questions] of this.#lookups) {
      for (const values of inSlices(questions.takeOpen())) {
        const found = lookups
          .where('name', '=', name)
          .where('value', 'in', values.map(storedValue));
        await this.#add(records.where('id', 'in', found.select('record')));
        asked = true;
      }
    }
    for (let open; (open = this.#ids.takeOpen()).length; asked = true) {
      for (const ids of inSlices(open)) await this.#add(records.where('id', 'in', ids));
    }
    return asked;
  }

  async #add(query: RecordQuery): Promise<void> {
    if (this.overflows) return;
    // Only in a large space can one answer be too much, and so only there is its size asked first.
    if (this.space.bytes > MOST_LOADED_BYTES) {
      const size = query.select(({ fn }) => fn.sum('bytes').as('bytes'));
      const bytes = Number((await size.executeTakeFirst())?.bytes);
      if (this.#loaded + bytes > MOST_LOADED_BYTES) return void (this.#loaded += bytes);
    }
    for (const { data, bytes } of await query.select(['data', 'bytes']).execute()) {
      this.#loaded += bytes;
      const record = JSON.parse(data) as StoredRecord;
      this.#records.put(record);
      this.#bytes.set(record.id, bytes);
      // The rules always follow a merge, so fetching the survivor now saves running them again.
      if (record.into) this.get(record.into);
    }
  }
}
