// A large space opens on a small part of its records, while the rest is being read.
import { isId, type RecordId, type StoredRecord } from '$lib/model/record';
import type { Index, RecordSource } from '$lib/model/source';

export interface Startup {
  /** Only a cache that this version of the app has made is used. */
  readonly version: string;
  /** What the first page does not need waits for this, as the rest of the records do. */
  readonly firstPage: Promise<void>;
}

/** What the pages show of a kind before all of its records are there. */
export interface KindSummary {
  readonly size: number;
  /** Those that its list starts with. */
  readonly first: readonly RecordId[];
  readonly latest: readonly RecordId[];
}

/** A copy of some records, made from all of them. It can be thrown away at any time. */
export interface StartupCache {
  readonly confirmed: readonly StoredRecord[];
  /** The records that differ from their confirmed state. */
  readonly pending: readonly StoredRecord[];
  /** The kinds of which it lacks some records. */
  readonly largeKinds: readonly string[];
  readonly summaries: Readonly<Partial<Record<string, KindSummary>>>;
  /** The lookups in those kinds whose every result it has, and the ids that no record has. */
  readonly answered: readonly string[];
}

/** The answer needs records that are still being read. No answer is ever given without them. */
export class NotLoaded extends Error {}

/** For what a page can do without for a moment. */
export function ifLoaded<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof NotLoaded) return undefined;
    throw error;
  }
}

const questionOf = ({ name }: Index, value: string): string => `${name} ${value}`;

/** Knows which questions the records of a cache are enough for. */
export class CacheLimits {
  readonly #answered: ReadonlySet<string>;

  constructor(readonly cache: Omit<StartupCache, 'confirmed' | 'pending'>) {
    this.#answered = new Set(cache.answered);
  }

  /** For an id that none of its records has. */
  requireAbsent(id: RecordId, kind?: string): void {
    const mayExist = isId(id) && (!kind || this.cache.largeKinds.includes(kind));
    if (mayExist && !this.#answered.has(id)) throw new NotLoaded();
  }

  requireAnswer(index: Index, value: string): void {
    const mayLack = this.cache.largeKinds.includes(index.kind);
    if (mayLack && !this.#answered.has(questionOf(index, value))) throw new NotLoaded();
  }
}

/** A lookup with more results would make the cache large. */
const MOST_RESULTS = 100;

/** Passes questions on, and notes what a cache needs in order to answer them too. */
export class CacheRecorder implements RecordSource {
  readonly ids = new Set<RecordId>();
  readonly answered = new Set<string>();

  constructor(
    private readonly source: RecordSource,
    private readonly largeKinds: readonly string[]
  ) {}

  get(id: RecordId): StoredRecord | undefined {
    const record = this.source.get(id);
    (record ? this.ids : this.answered).add(id);
    return record;
  }

  find(index: Index, value: string): StoredRecord[] {
    const found = this.source.find(index, value);
    const isLarge = this.largeKinds.includes(index.kind);
    if (isLarge && found.length > MOST_RESULTS) return [];
    if (isLarge) this.answered.add(questionOf(index, value));
    for (const { id } of found) this.ids.add(id);
    return found;
  }
}
