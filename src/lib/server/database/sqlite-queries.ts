import type { Database as Connection } from 'better-sqlite3';
import { Kysely, SqliteDialect, type CompiledQuery, type QueryResult } from 'kysely';
import type { Tables } from './tables';

/** Kysely on SQLite. It is for the caller to see that pieces of work take turns. */
export class SqliteQueries extends Kysely<Tables> {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    super({ dialect: new SqliteDialect({ database: connection }) });
    this.#connection = connection;
  }

  /** For `prepared` queries, which take SQLite less time than Kysely takes to hand them over. */
  override async executeQuery<R>({ sql, parameters }: CompiledQuery<R>): Promise<QueryResult<R>> {
    const statement = this.#connection.prepare<[unknown], R>(sql);
    if (statement.reader) return { rows: statement.all(parameters) };
    statement.run(parameters);
    return { rows: [] };
  }
}
