import type { Compilable, CompiledQuery } from 'kysely';
import type { Queries } from './tables';

/** Lists of other lengths need other SQL, and this many versions of one query are kept. */
const MOST_SHAPES = 50;

/** Stands for the value at this place among the arguments. No stored text has a NUL. */
const SLOT = '\0';

const END = Symbol('end of a list or object');

/** Gathers the plain values in lists and objects, and in `shape` how they were arranged. */
function takeApart(value: unknown, values: unknown[], shape: unknown[]): void {
  if (typeof value !== 'object' || value === null) return void values.push(value);
  if (Array.isArray(value)) {
    shape.push(values.length);
    for (const item of value) takeApart(item, values, shape);
  } else {
    for (const key in value) {
      shape.push(key);
      takeApart(value[key as keyof object], values, shape);
    }
  }
  shape.push(END, values.length);
}

function withSlots(value: unknown, next: () => string): unknown {
  if (typeof value !== 'object' || value === null) return next();
  if (Array.isArray(value)) return value.map((item) => withSlots(item, next));
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withSlots(one, next)]));
}

interface Version<R> {
  readonly shape: readonly unknown[];
  readonly query: CompiledQuery<R>;
  /** For each parameter, the place of its value among the arguments, unless it is a constant. */
  readonly places: readonly (number | undefined)[];
}

const placeOf = (parameter: unknown): number | undefined =>
  typeof parameter === 'string' && parameter[0] === SLOT ? Number(parameter.slice(1)) : undefined;

/**
 * A query that is turned into SQL once, since Kysely takes longer to build a small query than
 * SQLite takes to run it. `build` is called with placeholders: it may pass its arguments' values
 * on, but not look at them.
 */
export function prepared<A extends unknown[], R>(
  build: (db: Queries, ...args: A) => Compilable<R>
): (db: Queries, ...args: A) => Promise<R[]> {
  const versions: Version<R>[] = [];
  return async (db, ...args) => {
    const values: unknown[] = [];
    const shape: unknown[] = [db.getExecutor().adapter.constructor];
    takeApart(args, values, shape);
    let version = versions.find(
      (one) =>
        one.shape.length === shape.length && one.shape.every((part, at) => part === shape[at])
    );
    if (!version) {
      let count = 0;
      const query = build(db, ...(withSlots(args, () => SLOT + count++) as A)).compile();
      if (versions.length >= MOST_SHAPES) versions.length = 0;
      versions.push((version = { shape, query, places: query.parameters.map(placeOf) }));
    }
    const { query, places } = version;
    const parameters = places.map((at, index) =>
      at === undefined ? query.parameters[index] : values[at]
    );
    return (await db.executeQuery<R>({ ...query, parameters })).rows;
  };
}
