import { RequestFailed, type Transport } from '$lib/device/sync/transport';
import { PROTOCOL_VERSION, type Account } from '$lib/model/protocol';
import type { StoredRecord } from '$lib/model/record';
import type { Caller } from '$lib/server/api/procedures';
import { api } from '$lib/server/api/router';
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

/** The real router and SQLite, in this process. */
export class Backend {
  services: Services;

  constructor(
    private readonly settings: Partial<Settings> = {},
    source: string | Buffer = ':memory:'
  ) {
    this.services = createServices(openSqlite(source), { schema, ...settings });
  }

  get connection() {
    return this.services.database.connection;
  }

  backup() {
    return this.connection.serialize();
  }

  /** Starts over from a backup. Requests under way fail. */
  restore(backup: Buffer) {
    this.connection.close();
    this.services = createServices(openSqlite(backup), { schema, ...this.settings });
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
  records({ account }: Member): StoredRecord[] {
    const query = this.connection.prepare('select data from records where space = ? order by id');
    return (query.all(account.space) as { data: string }[]).map(({ data }) => JSON.parse(data));
  }
}
