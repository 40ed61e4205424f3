import { randomUUID } from 'node:crypto';
import pg from 'pg';
import type { Log } from '../log';
import { faultName } from '../rejection';
import type { Signal, Watcher } from './database';

const CHANNEL = 'satchel';
const RECONNECT_MS = 1_000;
const POLL_MS = 2_000;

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

/**
 * Calls back once a notification has come through to this client. Behind a pooler in transaction
 * mode that is never: LISTEN succeeds there, on a connection that the client does not keep.
 */
async function probe(client: pg.Client, pool: pg.Pool, onHeard: () => void): Promise<void> {
  const channel = `${CHANNEL}_${randomUUID().replaceAll('-', '')}`;
  client.once('notification', onHeard);
  await client.query(`listen ${channel}`);
  await pool.query(`notify ${channel}`);
}

/**
 * Listens on a connection of its own, and on a new one whenever that is lost. Where notifications
 * do not arrive, it has the watcher look for itself.
 */
export function listen(pool: pg.Pool, watcher: Watcher, log: Log): () => void {
  let client: pg.Client;
  let polling: NodeJS.Timeout | undefined;
  let hasWarned = false;
  let retry: NodeJS.Timeout | undefined;
  let isStopped = false;

  function poll(): void {
    if (!hasWarned) log('notifications do not arrive, polling instead', {}, 'warn');
    hasWarned = true;
    watcher.catchUp();
  }

  async function connect(): Promise<void> {
    const own = (client = new pg.Client(pool.options));
    const lost = (error: unknown): void => {
      if (isStopped || retry || own !== client) return;
      log('listening failed', { fault: faultName(error) }, 'warn');
      clearInterval(polling);
      void own.end();
      retry = setTimeout(() => void connect(), RECONNECT_MS);
    };
    const receive = ({ payload = '' }: pg.Notification): void => {
      try {
        watcher.receive(JSON.parse(payload) as Signal);
      } catch (error) {
        log('signal not understood', { fault: faultName(error) }, 'warn');
      }
    };
    const subscribe = async (): Promise<void> => {
      clearInterval(polling);
      await own.on('notification', receive).query(`listen ${CHANNEL}`);
      watcher.catchUp();
    };
    retry = undefined;
    own.on('error', lost);
    try {
      await own.connect();
      if (isStopped) return;
      polling = setInterval(poll, POLL_MS);
      await probe(own, pool, () => void subscribe().catch(lost));
    } catch (error) {
      lost(error);
    }
  }

  void connect();
  return () => {
    isStopped = true;
    clearTimeout(retry);
    clearInterval(polling);
    void client.end();
  };
}
