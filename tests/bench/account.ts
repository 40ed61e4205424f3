import { randomUUID } from 'node:crypto';
import { Agent, request } from 'node:http';
import type { Item } from './library';

let addresses = 0;

/** A Satchel account, used through the server's API. The server must be told of one proxy. */
export class RemoteAccount {
  details;
  cookie = '';
  readonly #address = `10.1.${++addresses >> 8}.${addresses & 255}`;

  private constructor(readonly url: string) {}

  static async signUp(url: string, items: Item[] = []) {
    const account = new RemoteAccount(url);
    const username = `u${randomUUID().slice(0, 8)}`;
    const input = { username, email: `${username}@example.com`, password: 'correct horse' };
    account.details = (await account.call('account.signUp', input)).account;
    for (let start = 0; start < items.length; start += 2_000) {
      await account.push(
        items.slice(start, start + 2_000).map((one) => ({ op: 'create', ...one }))
      );
    }
    return account;
  }

  get headers() {
    return {
      origin: this.url,
      cookie: this.cookie,
      'x-forwarded-for': this.#address,
      'x-satchel-protocol': '1',
      'x-satchel-account': this.details?.id ?? ''
    };
  }

  /** Node's own client, since `fetch` would take as much of the machine as the server does. */
  call(procedure: string, input: unknown, { method = 'POST', agent = new Agent() } = {}) {
    const json = JSON.stringify(input);
    const query = method === 'GET' ? `?input=${encodeURIComponent(json)}` : '';
    const headers = { ...this.headers, 'content-type': 'application/json' };
    return new Promise((resolve, reject) => {
      const address = `${this.url}/api/trpc/${procedure}${query}`;
      const sent = request(address, { method, headers, agent }, (response) => {
        let text = '';
        this.cookie = response.headers['set-cookie']?.[0].split(';')[0] ?? this.cookie;
        response.setEncoding('utf8').on('data', (part) => (text += part));
        response.on('end', () => {
          if (response.statusCode === 200) resolve(JSON.parse(text).result.data);
          else reject(new Error(`${procedure}: ${text}`));
        });
      });
      sent.on('error', reject).end(method === 'GET' ? undefined : json);
    });
  }

  async push(ops: object[], more = {}, agent?: Agent) {
    const mutations = [{ id: randomUUID(), ops }];
    const input = { space: this.details.space, seen: null, mutations, ...more };
    const reply = await this.call('sync.push', input, { agent });
    const accepted = reply.verdicts.filter(({ status }) => status === 'accepted');
    if (accepted.length < input.mutations.length) throw new Error(JSON.stringify(reply));
    return reply;
  }
}

export const setYear = (id: string, year: number) => ({
  op: 'update',
  id,
  changes: { year: { value: year, seen: year - 1 } }
});
