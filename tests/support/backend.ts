import { apiExtensions } from '$lib/collections/api';
import { reminderSources } from '$lib/collections/reminders';
import type { FileTransport } from '$lib/device/files/file-transport';
import { RequestFailed, type Transport } from '$lib/device/sync/transport';
import { PIECE_BYTES } from '$lib/model/files/protocol';
import { PROTOCOL_VERSION, type Account } from '$lib/model/protocol';
import type { StoredRecord } from '$lib/model/record';
import type { Caller } from '$lib/server/api/procedures';
import { api } from '$lib/server/api/router';
import type { Database, Work } from '$lib/server/database/database';
import { RECORD_DATA } from '$lib/server/database/tables';
import { fileFor } from '$lib/server/files/download';
import { Upload } from '$lib/server/files/upload';
import { Rejection } from '$lib/server/rejection';
import { createServices, type Services, type Settings } from '$lib/server/services';
import { recordsOf } from '$lib/server/sync/spaces';
import { MemoryStore } from './memory-store';
import { POSTGRES } from './postgres';
import { schema } from './school';
import { createStorage, type Storage } from './storage';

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
  readonly #files = new MemoryStore();
  readonly #requests = new Set<Promise<unknown>>();

  /**
   * @param backup is what it starts from, instead of an empty database.
   * @param inTurn keeps the statements of simultaneous requests in the same order on every run.
   */
  static async start(settings: Partial<Settings> = {}, backup?: Buffer, inTurn = false) {
    const backend = new Backend(settings, await createStorage(inTurn));
    backend.#use(await backend.storage.open(backup));
    return backend;
  }

  private constructor(
    private readonly settings: Partial<Settings>,
    private readonly storage: Storage
  ) {}

  #use(database: Database) {
    this.services = createServices(database, {
      schema,
      reminderSources,
      apiExtensions,
      files: this.#files,
      ...this.settings
    });
  }

  /** For a look at the tables, or a change behind the server's back. */
  query<T>(work: Work<T>) {
    return this.services.database.alone(work);
  }

  backup() {
    return this.storage.backup();
  }

  /** Starts over from a backup. Requests under way fail. */
  async restore(backup: Buffer) {
    this.services.notices.closeAll();
    this.#use(await this.storage.open(backup));
  }

  /** It loses all but what is committed. */
  async restart() {
    this.services.notices.closeAll();
    this.#use(await this.storage.reopen());
  }

  async close() {
    this.services.notices.closeAll();
    await this.storage.close();
  }

  /** Resolves when no push or pull is waiting for anything outside this process. */
  async settled() {
    while (POSTGRES && this.#requests.size) await Promise.allSettled(this.#requests);
  }

  /** One of the statements to come fails, in the middle of whatever it is a part of. */
  failSoon(statements: number) {
    this.storage.beforeStatements((text) => {
      if (!/^rollback|pg_notify/.test(text) && statements-- === 0)
        throw new Error('The disk failed.');
    });
  }

  /** The procedures, as a browser would call them. A cookie that they set goes into `member`. */
  as(member: Partial<Member> = {}, overrides: Partial<Caller> = {}) {
    return api.createCaller({
      services: this.services,
      address: '192.0.2.1',
      userAgent: '',
      origin: 'https://satchel.example',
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

  /** Lets `settled` know of a request, which fails as it would for a device. */
  sent<T>(request: Promise<T>) {
    const reply = request.finally(() => this.#requests.delete(reply));
    this.#requests.add(reply);
    return reply.catch((error: Error): never => {
      throw new RequestFailed('server', error.message, (error as Partial<Rejection>).detail);
    });
  }

  transport(member: Member): Transport {
    const sent = <T>(request: Promise<T>) => this.sent(request).then(overWire);
    return {
      push: ({ mutations, ...rest }) =>
        sent(this.as(member).sync.push(overWire({ ...rest, mutations: [...mutations] }))),
      pull: (request) => sent(this.as(member).sync.pull(overWire(request))),
      forget: (request) => this.sent(this.as(member).sync.forget(overWire(request)))
    };
  }

  /** What `http/files.ts` does with a request, without the request. */
  fileTransport(member: Member): FileTransport {
    const { id } = member.account;
    const read = async ({ space, hash }, start) => {
      const { object } = await fileFor(this.services, id, space, hash);
      const stream = await this.services.files.get(object, { start, end: start + PIECE_BYTES });
      if (!stream) throw new Rejection('NOT_FOUND', 'It is gone.', { reason: 'file-missing' });
      return new Response(stream).arrayBuffer();
    };
    return {
      beginUpload: (file) => this.sent(this.as(member).files.begin(file)),
      sendPiece: (file, start, piece) =>
        this.sent(new Upload(this.services, id, file).receive(start, new Uint8Array(piece))),
      fetchPiece: (file, start) => this.sent(read(file, start))
    };
  }

  /** Straight from the table, by id. */
  async records({ account }: Member, space = account.space): Promise<StoredRecord[]> {
    const rows = await this.query((db) =>
      recordsOf(db, space).select(RECORD_DATA).orderBy('id').execute()
    );
    return rows.map(({ data }) => JSON.parse(data));
  }
}
