import { RequestFailed, type Transport } from '$lib/device/sync/transport';
import { PROTOCOL_VERSION, type Account } from '$lib/model/protocol';
import type { StoredRecord } from '$lib/model/record';
import type { Caller } from '$lib/server/api/procedures';
import { api } from '$lib/server/api/router';
import type { Work } from '$lib/server/database/database';
import { openSqlite } from '$lib/server/database/sqlite';
import type { Rejection } from '$lib/server/rejection';
import { createServices, type Services, type Settings } from '$lib/server/services';
import { schema } from './school';

export const PASSWORD = 'correct horse battery';

/** An account with one of its logins. */
export interface Member {
  account: Account;
  token: string | undefined;
}

/** What is left of a value after a trip over the network. */
export const overWire = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** The real router and a real database, in this process. */
export class Backend {
  services!: Services;

  /** @param backup is what it starts from, instead of an empty database. */
  static async start(settings: Partial<Settings> = {}, backup?: Buffer) {
    const backend = new Backend(settings);
    backend.#open(backup);
    return backend;
  }

  private constructor(private readonly settings: Partial<Settings>) {}

  #open(backup?: Buffer) {
    this.services = createServices(openSqlite(backup ?? ':memory:'), { schema, ...this.settings });
  }

  /** For a look at the tables, or a change behind the server's back. */
  query<T>(work: Work<T>) {
    return this.services.database.alone(work);
  }

  async backup() {
    return this.services.database.connection.serialize();
  }

  /** Starts over from a backup. Requests under way fail. */
  async restore(backup: Buffer) {
    this.services.database.connection.close();
    this.#open(backup);
  }

  /** It loses all but what is committed. */
  async restart() {
    await this.restore(this.services.database.connection.serialize());
  }

  async close() {
    this.services.database.connection.close();
  }

  /** Resolves when no request is waiting for anything outside this process. */
  async settled() {}

  /** One of the statements to come fails, in the middle of whatever it is a part of. */
  failSoon(statements: number) {
    const { connection } = this.services.database;
    const { prepare } = connection;
    connection.prepare = ((source: string) => {
      if (!source.startsWith('rollback') && statements-- === 0) throw new Error('The disk failed.');
      return prepare(source);
    }) as typeof prepare;
  }

  /** The procedures, as a browser would call them. A cookie that they set goes into `member`. */
  as(member: Partial<Member> = {}, overrides: Partial<Caller> = {}) {
    return api.createCaller({
      services: this.services,
      address: '192.0.2.1',
      userAgent: '',
      protocol: String(PROTOCOL_VERSION),
      claimed: member.account?.id ?? null,
      token: member.token,
      setToken: (token) => (member.token = token ?? undefined),
      ...overrides
    });
  }

  async signUp(username: string) {
    const member: Partial<Member> = {};
    const input = { username, email: `${username}@example.com`, password: PASSWORD };
    member.account = (await this.as(member).account.signUp(input)).account;
    return member as Member;
  }

  async logIn(name: string, password = PASSWORD, overrides: Partial<Caller> = {}) {
    const member: Partial<Member> = {};
    member.account = (await this.as(member, overrides).account.logIn({ name, password })).account;
    return member as Member;
  }

  transport(member: Member): Transport {
    const failed = (error: Error): never => {
      throw new RequestFailed('server', error.message, (error as Partial<Rejection>).detail);
    };
    return {
      push: ({ mutations, ...rest }) =>
        this.as(member)
          .sync.push(overWire({ ...rest, mutations: [...mutations] }))
          .then(overWire, failed),
      pull: (request) => this.as(member).sync.pull(overWire(request)).then(overWire, failed)
    };
  }

  /** Straight from the table, by id. */
  async records({ account }: Member): Promise<StoredRecord[]> {
    const rows = await this.query((db) =>
      db
        .selectFrom('records')
        .select('data')
        .where('space', '=', account.space)
        .orderBy('id')
        .execute()
    );
    return rows.map(({ data }) => JSON.parse(data));
  }
}
