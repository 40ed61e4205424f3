import { HEARTBEAT_MS, type Notice } from '$lib/model/protocol';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { Login } from '../accounts/logins';
import type { Database } from '../database/database';
import { inSlices } from '../database/tables';
import { faultName } from '../rejection';
import type { Settings } from '../services';

export const MOST_STREAMS = { perAccount: 50, inAll: 5_000 };

/** How often to look for commits by another process, such as a command-line import. */
const WATCH_MS = 500;

export interface Listener {
  readonly login: Login;
  /** Without a notice, it is a heartbeat. */
  send(notice?: Notice): void;
  close(): void;
}

/** Tells open event streams that a space has changed. Nothing depends on a notice arriving. */
export class Notices {
  readonly #listeners = new Set<Listener>();
  readonly #bySpace = new Map<SpaceId, { seq: number; listeners: Set<Listener> }>();
  #timers: NodeJS.Timeout[] = [];
  #foreignVersion: unknown;

  constructor(
    private readonly database: Database,
    private readonly settings: Pick<Settings, 'log'>
  ) {}

  hasRoomFor({ account }: Login): boolean {
    const own = this.#bySpace.get(account.space)?.listeners.size ?? 0;
    return own < MOST_STREAMS.perAccount && this.#listeners.size < MOST_STREAMS.inAll;
  }

  add(listener: Listener): void {
    const { space } = listener.login.account;
    const audience = this.#bySpace.get(space) ?? { seq: -1, listeners: new Set() };
    this.#bySpace.set(space, audience);
    audience.listeners.add(listener);
    this.#listeners.add(listener);
    if (this.#timers.length) return;
    this.#timers = [
      setInterval(() => this.#beat(), HEARTBEAT_MS),
      setInterval(() => this.#watch(), WATCH_MS)
    ];
  }

  remove(listener: Listener): void {
    const { space } = listener.login.account;
    const listeners = this.#bySpace.get(space)?.listeners;
    listeners?.delete(listener);
    if (!listeners?.size) this.#bySpace.delete(space);
    this.#listeners.delete(listener);
    if (!this.#listeners.size) this.#timers.splice(0).forEach(clearInterval);
  }

  announce(notice: Notice): void {
    const audience = this.#bySpace.get(notice.space);
    if (!audience || notice.seq <= audience.seq) return;
    audience.seq = notice.seq;
    for (const listener of audience.listeners) listener.send(notice);
  }

  disconnect(account: AccountId, chosen: (login: string) => boolean): void {
    for (const listener of this.#listeners) {
      if (listener.login.account.id === account && chosen(listener.login.id)) listener.close();
    }
  }

  #beat(): void {
    for (const listener of this.#listeners) {
      if (listener.login.expires > Date.now()) listener.send();
      else listener.close();
    }
  }

  async #watch(): Promise<void> {
    try {
      const version = await this.database.foreignVersion();
      if (version === this.#foreignVersion) return;
      for (const ids of inSlices([...this.#bySpace.keys()])) {
        const heads = await this.database.alone((db) =>
          db.selectFrom('spaces').select(['id as space', 'seq']).where('id', 'in', ids).execute()
        );
        for (const head of heads) this.announce(head);
      }
      this.#foreignVersion = version;
    } catch (error) {
      this.settings.log('watch failed', { fault: faultName(error) });
    }
  }
}
