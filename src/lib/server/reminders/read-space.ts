import type { Kind } from '$lib/model/kind';
import { Reader } from '$lib/model/reader';
import type { Schema } from '$lib/model/schema';
import type { RecordSource } from '$lib/model/source';
import type { Queries, SpaceRow } from '../database/tables';
import { PartialSpace } from '../sync/partial-space';

/** Enough for most subjects: the rules that it has had, and a few days or months of entries. */
const LOOKUPS_PER_SUBJECT = 8;

interface Scope {
  /** How many records the reading is about. */
  readonly subjects?: number;
  /** Parts that it reads all of. */
  readonly listed?: readonly Kind[];
}

/**
 * Runs a pure reading of a space again until all that it asks for is loaded, as a push does the
 * rules. A search back through the months finds nothing at first, and would so ask for them all.
 * Therefore a run gets only so many lookups, and twice as many each time that it wanted more.
 */
export async function readSpace<T>(
  db: Queries,
  schema: Schema,
  space: Pick<SpaceRow, 'number' | 'bytes'>,
  read: (reader: Reader) => T,
  { subjects = 1, listed = [] }: Scope = {}
): Promise<T> {
  const partial = new PartialSpace(db, space);
  for (const { name } of listed) {
    for (const { index } of schema.get(name).parents.slice(0, 1)) await partial.loadAll(index);
  }
  for (let most = LOOKUPS_PER_SUBJECT * Math.max(1, subjects); ;) {
    const asked = new Set<string>();
    let wantsMore = false;
    const source: RecordSource = {
      get: (id) => partial.get(id),
      find(index, value) {
        const lookup = `${index.name} ${value}`;
        if (asked.size < most) asked.add(lookup);
        if (asked.has(lookup)) return partial.find(index, value);
        wantsMore = true;
        return [];
      }
    };
    const result = read(new Reader(schema, source));
    if (await partial.load()) continue;
    if (!wantsMore) return result;
    most *= 2;
  }
}
