import pg from 'pg';
import type { Log } from '../log';
import { faultName } from '../rejection';
import type { Signal, Watcher } from './database';

const CHANNEL = 'satchel';
const RECONNECT_MS = 1_000;

/**
 * Sends signals after their commits, and many in one statement. Inside the commits, NOTIFY would
 * make them all wait for one lock, whichever spaces they are for.
 */
export class SignalSender {
  readonly #waiting: string[] = [];
  #sending: Promise<void> | undefined;

  constructor(
    private readonly pool: pg.Pool,
    private readonly log: Log
  ) {}

  send(signal: Signal): void {
    this.#waiting.push(JSON.stringify(signal));
    this.#sending ??= this.#sendAll();
  }

  async finish(): Promise<void> {
    await this.#sending;
  }

  async #sendAll(): Promise<void> {
    const statement = `select pg_notify('${CHANNEL}', signal) from unnest($1::text[]) signal`;
    while (this.#waiting.length) {
      await this.pool
        .query(statement, [this.#waiting.splice(0)])
        .catch((error) => this.log('signal failed', { fault: faultName(error) }, 'warn'));
    }
    this.#sending = undefined;
  }
}

/** Listens on a connection of its own, and on a new one whenever that is lost. */
export function listen(config: pg.ClientConfig, watcher: Watcher, log: Log): () => void {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function connect(): Promise<void> {
    const own = (client = new pg.Client(config));
    const lost = (error: unknown): void => {
      if (isStopped || retry || own !== client) return;
      log('listening failed', { fault: faultName(error) }, 'warn');
      void own.end();
      retry = setTimeout(connect, RECONNECT_MS);
    };
    retry = undefined;
    own.on('error', lost).on('notification', ({ payload = '' }) => {
      try {
        watcher.hear(JSON.parse(payload) as Signal);
      } catch (error) {
        log('signal not understood', { fault: faultName(error) }, 'warn');
      }
    });
    try {
      await own.connect();
      await own.query(`listen ${CHANNEL}`);
      watcher.catchUp();
    } catch (error) {
      lost(error);
    }
  }

  void connect();
  return () => {
    isStopped = true;
    clearTimeout(retry);
    void client.end();
  };
}
