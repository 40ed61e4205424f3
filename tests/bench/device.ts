// Devices for the load test. They write HTTP to bare sockets: they share the machine with the
// server, and through Node's own client they would take half as much of it as the server does.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import type { RemoteAccount } from './account';

/** The body of an answer, once all of it is there. */
function bodyOf(answer: string) {
  const start = answer.indexOf('\r\n\r\n') + 4;
  if (start < 4) return undefined;
  const [head, body] = [answer.slice(0, start), answer.slice(start)];
  if (!/transfer-encoding: chunked/i.test(head)) {
    return body.length < Number(/content-length: (\d+)/i.exec(head)?.[1] ?? 0) ? undefined : body;
  }
  // Each chunk follows a line with its size, and JSON has no line breaks of its own.
  const chunks = body.split('\r\n').filter((_, line) => line % 2);
  return answer.endsWith('\r\n0\r\n\r\n') ? chunks.join('') : undefined;
}

/** The next answer on a connection, as a procedure's result. */
function answerOn(socket: Socket) {
  return new Promise((resolve, reject) => {
    let text = '';
    const closed = () => reject(new Error('The server closed a connection.'));
    const read = (part: string) => {
      const body = bodyOf((text += part));
      if (body === undefined) return;
      socket.off('data', read).off('close', closed);
      if (text.startsWith('HTTP/1.1 200')) resolve(JSON.parse(body).result.data);
      else reject(new Error(text));
    };
    socket.on('data', read).on('close', closed);
  });
}

/** One of an account's two devices, with a connection for requests and one for events. */
export class Device {
  readonly #headers: string;
  #requests: Socket;
  #events: Socket;
  #seen = null;
  #pulled = 0;
  #isClosed = false;
  /** The commits that have come with events and replies, by the number of the one before. */
  readonly #changes = new Map();
  /** When it first had each commit, by number. */
  readonly received: number[] = [];
  /** Its requests so far. Like the app, it makes one at a time. */
  idle: Promise<unknown> = Promise.resolve();

  constructor(private readonly account: RemoteAccount) {
    const headers = Object.entries({ host: new URL(account.url).host, ...account.headers });
    this.#headers = headers.map(([name, value]) => `${name}: ${value}\r\n`).join('');
  }

  async connect() {
    this.#events = this.#open();
    this.#events.write(`GET /api/events?withChanges HTTP/1.1\r\n${this.#headers}\r\n`);
    const [head] = await once(this.#events, 'data');
    if (!head.startsWith('HTTP/1.1 200')) throw new Error('An event stream was refused.');
    this.#events.on('data', (text: string) => {
      for (const [, json] of text.matchAll(/^data: ({.*})$/gm)) {
        const notice = JSON.parse(json);
        this.#note(notice);
        this.idle = this.idle.then(() => this.#catchUp(notice.seq));
      }
    });
  }

  /** Each mutation creates a song. It resolves with the commit's number. */
  push(count: number) {
    const mutations = Array.from({ length: count }, () => {
      const id = randomUUID();
      const fields = { name: `Song ${id}`, year: 2026 };
      return { id, ops: [{ op: 'create', id, kind: 'song', fields }] };
    });
    return (this.idle = this.idle.then(async () => {
      const { space } = this.account.details;
      const body = JSON.stringify({ space, seen: this.#seen, mutations, withChanges: true });
      const { head, verdicts, changes } = await this.#send('POST /api/trpc/sync.push', body);
      if (verdicts.filter(({ status }) => status === 'accepted').length < count) {
        throw new Error(JSON.stringify(verdicts));
      }
      this.#seen = head;
      this.#note({ changes });
      await this.#catchUp(head.seq);
      return head.seq;
    }));
  }

  async close() {
    this.#isClosed = true;
    await this.idle.catch(() => {});
    this.#events?.destroy();
    this.#requests?.destroy();
  }

  #note({ changes }) {
    if (changes) this.#changes.set(changes.after.seq, changes);
  }

  /** As the app does, it takes the changes that have come along, and pulls only if there is a gap. */
  async #catchUp(seq: number) {
    while (!this.#isClosed && this.#pulled < seq) {
      const { head } = this.#changes.get(this.#pulled) ?? (await this.#pull());
      while (this.#pulled < head.seq) this.received[++this.#pulled] = performance.now();
      this.#seen = head;
    }
  }

  #pull() {
    const { space } = this.account.details;
    const input = JSON.stringify({
      space,
      seen: this.#seen,
      after: { seq: this.#pulled },
      perChunk: 250
    });
    return this.#send(`GET /api/trpc/sync.pull?input=${encodeURIComponent(input)}`);
  }

  #open() {
    const { hostname: host, port } = new URL(this.account.url);
    // One character for each byte, so that lengths can be compared.
    return connect({ host, port: Number(port), noDelay: true }).setEncoding('latin1');
  }

  #send(call: string, body = '') {
    const about = `content-type: application/json\r\ncontent-length: ${body.length}\r\n`;
    this.#requests ??= this.#open();
    this.#requests.write(`${call} HTTP/1.1\r\n${this.#headers}${body && about}\r\n${body}`);
    return answerOn(this.#requests);
  }
}
