import type { RecordId, SpaceId, StoredRecord } from '$lib/model/record';
import type { Index, RecordSource } from '$lib/model/source';
import { RecordTable } from '$lib/model/table';
import { inSlices, type Queries } from '../database/tables';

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
export class Excerpt implements RecordSource {
  readonly #records = new RecordTable();
  readonly #bytes = new Map<RecordId, number>();
  readonly #ids = new Questions();
  readonly #lookups = new Map<Index, Questions>();

  constructor(
    private readonly db: Queries,
    private readonly space: SpaceId
  ) {}

  get(id: RecordId): StoredRecord | undefined {
    const record = this.#records.get(id);
    if (!record) this.#ids.ask(id);
    return record;
  }

  find(index: Index, value: string): StoredRecord[] {
    const questions = this.#lookups.get(index) ?? new Questions();
    this.#lookups.set(index, questions);
    questions.ask(value);
    return this.#records.find(index, value);
  }

  /** What the stored record takes up. Zero if there is none. */
  bytesOf(id: RecordId): number {
    return this.#bytes.get(id) ?? 0;
  }

  /** Answers the open questions. False if there were none. */
  async load(): Promise<boolean> {
    const records = this.db
      .selectFrom('records')
      .select(['data', 'bytes'])
      .where('records.space', '=', this.space);
    let asked = false;
    for (const [{ name }, questions] of this.#lookups) {
      for (const values of inSlices(questions.takeOpen())) {
        const ids = this.db
          .selectFrom('lookups')
          .select('record')
          .where('space', '=', this.space)
          .where('name', '=', name)
          .where('value', 'in', values);
        this.#add(await records.where('id', 'in', ids).execute());
        asked = true;
      }
    }
    for (let open; (open = this.#ids.takeOpen()).length; asked = true) {
      for (const ids of inSlices(open)) this.#add(await records.where('id', 'in', ids).execute());
    }
    return asked;
  }

  #add(rows: readonly { data: string; bytes: number }[]): void {
    for (const { data, bytes } of rows) {
      const record = JSON.parse(data) as StoredRecord;
      this.#records.put(record);
      this.#bytes.set(record.id, bytes);
      // The rules always follow a merge, so fetching the survivor now saves running them again.
      if (record.into) this.get(record.into);
    }
  }
}
