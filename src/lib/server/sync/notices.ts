import { HEARTBEAT_MS, type Changes, type Notice } from '$lib/model/protocol';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { Login } from '../accounts/logins';
import type { Database, Signal } from '../database/database';
import { inSlices } from '../database/tables';
import type { Log } from '../log';
import { faultName } from '../rejection';

const MOST_STREAMS = { perAccount: 50, inAll: 5_000 };

export interface Listener {
  readonly login: Login;
  /** All of the account's spaces, when the stream opened. */
  readonly spaces: readonly SpaceId[];
  /** Without a notice, it is a heartbeat. */
  send(notice?: Notice, changes?: Changes): void;
  close(): void;
}

/** Tells open event streams that a space has changed. Nothing depends on a notice arriving. */
export class Notices {
  readonly #listeners = new Set<Listener>();
  readonly #bySpace = new Map<SpaceId, { seq: number; listeners: Set<Listener> }>();
  #stop: (() => void) | undefined;

  constructor(
    private readonly database: Database,
    private readonly log: Log
  ) {}

  hasRoomFor({ account }: Login): boolean {
    const own = this.#bySpace.get(account.space)?.listeners.size ?? 0;
    return own < MOST_STREAMS.perAccount && this.#listeners.size < MOST_STREAMS.inAll;
  }

  add(listener: Listener): void {
    for (const space of listener.spaces) {
      const audience = this.#bySpace.get(space) ?? { seq: -1, listeners: new Set() };
      this.#bySpace.set(space, audience);
      audience.listeners.add(listener);
    }
    this.#listeners.add(listener);
    this.#stop ??= this.#start();
  }

  remove(listener: Listener): void {
    for (const space of listener.spaces) {
      const listeners = this.#bySpace.get(space)?.listeners;
      listeners?.delete(listener);
      if (!listeners?.size) this.#bySpace.delete(space);
    }
    this.#listeners.delete(listener);
    if (this.#listeners.size) return;
    this.#stop?.();
    this.#stop = undefined;
  }

  /** Reaches the streams of every instance, as `disconnect` does. The changes reach only this one's. */
  announce(changed: Notice, changes?: Changes): void {
    this.#receive({ changed }, changes);
    this.database.signal({ changed });
  }

  disconnect(loginEnded: string): void {
    this.#receive({ loginEnded });
    this.database.signal({ loginEnded });
  }

  /** Ends an account's streams. Its devices sync, learn of their spaces, and open new ones. */
  reconnect(rosterChanged: AccountId): void {
    this.#receive({ rosterChanged });
    this.database.signal({ rosterChanged });
  }

  /** Ends this instance's streams, which would otherwise keep it from stopping. */
  closeAll(): void {
    for (const listener of this.#listeners) listener.close();
  }

  #start(): () => void {
    const timer = setInterval(() => this.#beat(), HEARTBEAT_MS);
    const unwatch = this.database.watch({
      receive: (signal) => this.#receive(signal),
      catchUp: () => void this.#catchUp()
    });
    return () => {
      clearInterval(timer);
      unwatch();
    };
  }

  #receive(signal: Signal, changes?: Changes): void {
    if ('changed' in signal) {
      const audience = this.#bySpace.get(signal.changed.space);
      if (!audience || signal.changed.seq <= audience.seq) return;
      audience.seq = signal.changed.seq;
      for (const listener of audience.listeners) listener.send(signal.changed, changes);
      return;
    }
    const isMeant = ({ id, account }: Login): boolean =>
      'loginEnded' in signal ? id === signal.loginEnded : account.id === signal.rosterChanged;
    for (const one of this.#listeners) if (isMeant(one.login)) one.close();
  }

  #beat(): void {
    for (const listener of this.#listeners) {
      if (listener.login.expires > Date.now()) listener.send();
      else listener.close();
    }
    // An instance may have died between a commit and its signal.
    void this.#catchUp();
  }

  /** Reads from the tables what signals would have said. */
  async #catchUp(): Promise<void> {
    try {
      for (const listeners of inSlices([...this.#listeners])) {
        const ids = listeners.map(({ login }) => login.id);
        const rows = await this.database.alone((db) =>
          db
            .selectFrom('sessions')
            .innerJoin('users', 'users.id', 'user_id')
            .select(['sessions.id', 'roster'])
            .where('sessions.id', 'in', ids)
            .execute()
        );
        const rosters = new Map(rows.map(({ id, roster }) => [id, roster]));
        for (const one of listeners) {
          if (rosters.get(one.login.id) !== one.login.roster && this.#listeners.has(one))
            one.close();
        }
      }
      for (const ids of inSlices([...this.#bySpace.keys()])) {
        const heads = await this.database.alone((db) =>
          db.selectFrom('spaces').select(['id as space', 'seq']).where('id', 'in', ids).execute()
        );
        for (const changed of heads) this.#receive({ changed });
      }
    } catch (error) {
      this.log('watch failed', { fault: faultName(error) });
    }
  }
}
