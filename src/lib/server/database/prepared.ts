import type { Compilable, CompiledQuery } from 'kysely';
import type { Queries } from './tables';

/** Lists of other lengths need other SQL, and this many versions of one query are kept. */
const MOST_SHAPES = 50;

/** Stands for the value at this place among the arguments. No stored text has a NUL. */
const SLOT = '\0';

/** Gathers the plain values in lists and objects, and describes how they were arranged. */
function takeApart(value: unknown, into: unknown[]): string {
  if (typeof value !== 'object' || value === null) return (into.push(value), '');
  if (!Array.isArray(value))
    return `{${Object.keys(value)}${takeApart(Object.values(value), into)}`;
  let [shape, last] = [`[${value.length}`, ''];
  value.forEach((item, index) => {
    const own = takeApart(item, into);
    if (own !== last) shape += ` ${index}:${(last = own)}`;
  });
  return `${shape}]`;
}

function withSlots(value: unknown, next: () => string): unknown {
  if (typeof value !== 'object' || value === null) return next();
  if (Array.isArray(value)) return value.map((item) => withSlots(item, next));
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withSlots(one, next)]));
}

/**
 * A query that is turned into SQL once, since Kysely takes longer to build a small query than
 * SQLite takes to run it. `build` is called with placeholders: it may pass its arguments' values
 * on, but not look at them.
 */
export function prepared<A extends unknown[], R>(
  build: (db: Queries, ...args: A) => Compilable<R>
): (db: Queries, ...args: A) => Promise<R[]> {
  const known = new Map<string, CompiledQuery<R>>();
  return async (db, ...args) => {
    const values: unknown[] = [];
    const shape = db.getExecutor().adapter.constructor.name + takeApart(args, values);
    let query = known.get(shape);
    if (!query) {
      let count = 0;
      query = build(db, ...(withSlots(args, () => SLOT + count++) as A)).compile();
      if (known.size >= MOST_SHAPES) known.clear();
      known.set(shape, query);
    }
    const parameters = query.parameters.map((one) =>
      typeof one === 'string' && one.startsWith(SLOT) ? values[Number(one.slice(1))] : one
    );
    return (await db.executeQuery<R>({ ...query, parameters })).rows;
  };
}
