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
  /** Whether it pulls what it is told of, as the app does. */
  follows = false;
  /** Its requests so far. Like the app, it makes one at a time. */
  idle: Promise<unknown> = Promise.resolve();

  constructor(private readonly account: RemoteAccount) {
    const headers = Object.entries({ host: new URL(account.url).host, ...account.headers });
    this.#headers = headers.map(([name, value]) => `${name}: ${value}\r\n`).join('');
  }

  async connect() {
    this.#events = this.#open();
    this.#events.write(`GET /api/events HTTP/1.1\r\n${this.#headers}\r\n`);
    const [head] = await once(this.#events, 'data');
    if (!head.startsWith('HTTP/1.1 200')) throw new Error('An event stream was refused.');
    this.#events.on('data', (text: string) => {
      const seq = this.follows && Number(/.*"seq":(\d+)/s.exec(text)?.[1]);
      if (seq) this.idle = this.idle.then(() => this.#pull(seq));
    });
  }

  /** Each mutation creates a song. */
  push(count: number) {
    const mutations = Array.from({ length: count }, () => {
      const id = randomUUID();
      const fields = { name: `Song ${id}`, year: 2026 };
      return { id, ops: [{ op: 'create', id, kind: 'song', fields }] };
    });
    return (this.idle = this.idle.then(async () => {
      const { space } = this.account.details;
      const body = JSON.stringify({ space, seen: this.#seen, mutations });
      const { head, verdicts } = await this.#send('POST /api/trpc/sync.push', body);
      if (verdicts.filter(({ status }) => status === 'accepted').length < count) {
        throw new Error(JSON.stringify(verdicts));
      }
      this.#seen = head;
      if (!this.follows) this.#pulled = head.seq;
    }));
  }

  async close() {
    this.follows = false;
    await this.idle.catch(() => {});
    this.#events?.destroy();
    this.#requests?.destroy();
  }

  async #pull(seq: number) {
    if (seq <= this.#pulled) return;
    const { space } = this.account.details;
    const input = JSON.stringify({
      space,
      seen: this.#seen,
      after: { seq: this.#pulled },
      perChunk: 250
    });
    const { head } = await this.#send(`GET /api/trpc/sync.pull?input=${encodeURIComponent(input)}`);
    [this.#seen, this.#pulled] = [head, head.seq];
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
