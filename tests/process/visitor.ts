import { once } from 'node:events';
import { Agent, request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { RequestFailed } from '$lib/device/sync/transport';
import * as protocol from '$lib/model/protocol';
import type { TestServer } from '../support/server';
import { Wire } from '../support/wire';

export const PASSWORD = 'correct horse battery';

interface Sending {
  method?: string;
  /** An undefined one is left out. */
  headers?: Record<string, string | undefined>;
  body?: string;
  agent?: Agent;
}

/** A browser's requests and cookie. Unlike `fetch`, it can send any header, and leave any out. */
export class Visitor {
  account: protocol.Account | undefined;
  cookie: string | undefined;

  /** @param headers go with every request, as a proxy's do. */
  constructor(
    private readonly server: TestServer,
    private readonly headers: Sending['headers'] = {}
  ) {}

  /** Resolves as soon as the answer's headers are there. */
  async open(path: string, { method = 'GET', headers, body, agent = new Agent() }: Sending = {}) {
    const all = Object.entries({
      origin: method === 'GET' ? undefined : this.server.url,
      'content-type': body && 'application/json',
      cookie: this.cookie,
      [protocol.PROTOCOL_HEADER]: String(protocol.PROTOCOL_VERSION),
      [protocol.ACCOUNT_HEADER]: this.account?.id,
      ...this.headers,
      ...headers
    });
    const given = Object.fromEntries(all.filter(([, value]) => value !== undefined));
    const sent = request(this.server.url, { path, method, headers: given, agent });
    return new Promise<IncomingMessage>((resolve, reject) => {
      sent.on('response', resolve).on('error', reject).end(body);
    });
  }

  async send(path: string, sending?: Sending) {
    const response = await this.open(path, sending);
    const { statusCode: status, headers } = response;
    const body = await text(response);
    const { result, error } = body.match(/^{"(result|error)"/) ? JSON.parse(body) : ({} as never);
    return { status, headers, body, data: result?.data, message: error?.message, error };
  }

  /** Calls a procedure that writes, and keeps the login that it may start. */
  async call(procedure: string, input: unknown = {}, sending?: Sending) {
    const path = `${protocol.API_PATH}/${procedure}`;
    const answer = await this.send(path, {
      method: 'POST',
      body: JSON.stringify(input),
      ...sending
    });
    this.cookie = answer.headers['set-cookie']?.[0].split(';')[0] ?? this.cookie;
    this.account = answer.data?.account ?? this.account;
    return answer;
  }

  query(procedure: string, input: unknown = {}, sending?: Sending) {
    const search = new URLSearchParams({ input: JSON.stringify(input) });
    return this.send(`${protocol.API_PATH}/${procedure}?${search}`, sending);
  }

  signUp(username: string) {
    const input = { username, email: `${username}@example.com`, password: PASSWORD };
    return this.call('account.signUp', input);
  }

  logIn(name: string, password = PASSWORD, sending?: Sending) {
    return this.call('account.logIn', { name, password }, sending);
  }

  get wire() {
    const unwrapped = ({ data, message, error }) =>
      data ?? Promise.reject(new RequestFailed('server', message, error?.data));
    const transport = {
      push: (input) => this.call('sync.push', input).then(unwrapped),
      pull: (input) => this.query('sync.pull', input).then(unwrapped)
    };
    return new Wire(transport, this.account.space);
  }

  /** An event stream, once it has sent something. `ended` gives all that it has sent. */
  async listen() {
    const response = await this.open(protocol.EVENTS_PATH);
    let heard = '';
    response.setEncoding('utf8').on('data', (part) => (heard += part));
    const ended = new Promise((resolve) => response.on('close', () => resolve(heard)));
    await once(response, 'data');
    const { statusCode: status, headers } = response;
    return { status, headers, ended, heard: () => heard, close: () => response.destroy() };
  }
}

export async function signedUp(server: TestServer, username: string) {
  const visitor = new Visitor(server);
  const { message } = await visitor.signUp(username);
  if (message) throw new Error(message);
  return visitor;
}

/** A script, which has a token and names no origin. */
export const withToken = (server: TestServer, token: string) =>
  new Visitor(server, { authorization: `Bearer ${token}`, origin: undefined });
