import { randomUUID } from 'node:crypto';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Item } from './library';

let addresses = 0;

/** A Satchel account, used through the server's API. The server must be told of one proxy. */
export class RemoteAccount {
  details;
  cookie = '';
  readonly #address = `10.1.${++addresses >> 8}.${addresses & 255}`;

  private constructor(readonly url: string) {}

  static async signUp(url: string, items: Item[] = [], perPush = 2_000) {
    const account = new RemoteAccount(url);
    const username = `u${randomUUID().slice(0, 8)}`;
    const input = { username, email: `${username}@example.com`, password: 'correct horse' };
    account.details = (await account.call('account.signUp', input)).account;
    for (let start = 0; start < items.length; start += perPush) {
      await account.push(
        items.slice(start, start + perPush).map((one) => ({ op: 'create', ...one }))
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

  /** Each on a connection of its own, which a restart of the server does not break. */
  call(procedure: string, input: unknown) {
    const headers = { ...this.headers, 'content-type': 'application/json' };
    return new Promise((resolve, reject) => {
      const address = `${this.url}/api/trpc/${procedure}`;
      const sent = request(address, { method: 'POST', headers, agent: false }, async (response) => {
        this.cookie = response.headers['set-cookie']?.[0].split(';')[0] ?? this.cookie;
        const body = await text(response);
        if (response.statusCode === 200) resolve(JSON.parse(body).result.data);
        else reject(new Error(`${procedure}: ${body}`));
      });
      sent.on('error', reject).end(JSON.stringify(input));
    });
  }

  /** The latest commit, and the first page of the records that have changed since `seq`. */
  async pull(seq: number) {
    const input = JSON.stringify({ space: this.details.space, seen: null, after: { seq } });
    const address = `${this.url}/api/trpc/sync.pull?${new URLSearchParams({ input })}`;
    return (await (await fetch(address, { headers: this.headers })).json()).result.data;
  }

  async push(ops: object[]) {
    const mutations = [{ id: randomUUID(), ops }];
    const reply = await this.call('sync.push', {
      space: this.details.space,
      seen: null,
      mutations
    });
    if (reply.verdicts[0].status !== 'accepted') throw new Error(JSON.stringify(reply));
  }
}

export const setYear = (id: string, year: number) => ({
  op: 'update',
  id,
  changes: { year: { value: year, seen: year - 1 } }
});
