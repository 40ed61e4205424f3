import { allLists, fieldsOn, ownChoice } from '$lib/model/definitions/kinds';
import { schemaOf } from '$lib/model/definitions/space-schema';
import { Reader } from '$lib/model/reader';
import type { RecordId, StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import type { Index, RecordSource } from '$lib/model/source';
import type { Queries } from '../database/tables';
import { asSeenBy } from '../sync/anonymity';
import { PartialSpace } from '../sync/partial-space';
import { spaceFor, type SpaceAccess } from '../sync/spaces';
import type { Call } from './call';
import { ApiError } from './errors';

/** One state of a space, with its own schema, as a pull would show it to the caller's devices. */
export class SpaceView implements RecordSource {
  schema: Schema;
  readonly #partial: PartialSpace;
  /** The kinds that are asked about in a way that no stored index answers, and whether each is loaded. */
  readonly #wholeKinds = new Map<string, boolean>();

  static open<T>(call: Call, use: (view: SpaceView) => Promise<T>): Promise<T> {
    return call.services.database.read(async (db) => {
      const view = new SpaceView(call, db, await spaceFor(db, call.account, call.space));
      await view.#loadSchema();
      return use(view);
    });
  }

  private constructor(
    private readonly call: Call,
    readonly db: Queries,
    readonly space: SpaceAccess
  ) {
    this.schema = call.services.schema;
    this.#partial = new PartialSpace(db, space);
  }

  get(id: RecordId): StoredRecord | undefined {
    const record = this.#partial.get(id);
    return record && this.#seen(record);
  }

  find(index: Index, value: string): StoredRecord[] {
    const stored = this.schema.builtIn.findOrBare(index.kind)?.indexes ?? [];
    if (!stored.some(({ name }) => name === index.name) && !this.#wholeKinds.has(index.kind)) {
      this.#wholeKinds.set(index.kind, false);
    }
    // A link that is withheld must not lead to its record either.
    return this.#partial
      .find(index, value)
      .map((record) => this.#seen(record))
      .filter((record) => index.values(record).includes(value));
  }

  /** A row of `records`. */
  parse({ data }: { data: string }): StoredRecord {
    return this.#seen(JSON.parse(data) as StoredRecord);
  }

  /** Runs a pure reading again until all that it asks for is loaded. Only then does a failure count. */
  async read<T>(reading: (reader: Reader) => T): Promise<T> {
    for (;;) {
      try {
        const result = reading(new Reader(this.schema, this));
        if (!(await this.#load())) return result;
      } catch (error) {
        if (!(error instanceof ApiError) || !(await this.#load())) throw error;
      }
    }
  }

  #seen(record: StoredRecord): StoredRecord {
    const { services, account } = this.call;
    return this.space.role ? asSeenBy(services.schema, account, record) : record;
  }

  async #load(): Promise<boolean> {
    const wanted = [...this.#wholeKinds].filter(([, isLoaded]) => !isLoaded);
    for (const [kind] of wanted) {
      await this.#partial.loadKind(kind);
      this.#wholeKinds.set(kind, true);
    }
    const hasNews = await this.#partial.load();
    if (this.#partial.overflows) throw new ApiError(422, 'This reads too many records at once.');
    return hasNews || wanted.length > 0;
  }

  async #loadSchema(): Promise<void> {
    for (const index of [allLists, fieldsOn, this.schema.link(ownChoice.name, 'field').index]) {
      await this.#partial.loadAll(index);
      this.#wholeKinds.set(index.kind, true);
    }
    this.schema = await this.read(({ schema }) => schemaOf(schema, this));
  }
}
