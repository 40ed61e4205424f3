import { once } from 'node:events';
import { createServer, request, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Deals with a request. Unless it answers or calls `pass`, the request hangs. */
export type Fault = (response: ServerResponse, pass: () => void) => unknown;

/** Marks what a test sends by itself, in the part of another device. No fault touches it. */
export const DIRECT = 'x-test-direct';

export const API = /^\/api\//;
export const PUSH = /sync\.push/;
export const PULL = /sync\.pull/;
export const EVENTS = /^\/api\/events/;
export const EVERYTHING = /^/;

export const drop: Fault = (response) => response.destroy();
export const hang: Fault = () => undefined;
export const html =
  (status: number, headers = {}): Fault =>
  (response) =>
    response.writeHead(status, { 'content-type': 'text/html', ...headers }).end('<h1>Hotel</h1>');

/** What lies between one device and the server: a proxy on loopback that can be made to fail. */
export class Network {
  /** Every request that the device has sent. */
  readonly requests: { path: string; bytes: number; isOpen: boolean }[] = [];
  /** Changes the addresses asked for, and the text of the files that come back. */
  rewrite?: { path(path: string): string; text(text: string): string };
  #faults: [RegExp, Fault][] = [];
  readonly #proxy = createServer((incoming, response) => this.#receive(incoming, response));

  static async to(server: string) {
    const network = new Network(server);
    await once(network.#proxy.listen(0, '127.0.0.1'), 'listening');
    return network;
  }

  private constructor(private readonly server: string) {}

  get url() {
    return `http://127.0.0.1:${(this.#proxy.address() as AddressInfo).port}`;
  }

  sent(paths: RegExp) {
    return this.requests.filter(({ path }) => paths.test(path));
  }

  /** Where two faults match a request, the later one counts. */
  fail(paths: RegExp, fault: Fault) {
    this.#faults.unshift([paths, fault]);
  }

  /** Cuts the device off from the API, event stream included. Pages still load. */
  cut() {
    this.fail(API, drop);
    this.#proxy.closeAllConnections();
  }

  heal() {
    this.#faults = [];
  }

  close() {
    this.#proxy.close();
    this.#proxy.closeAllConnections();
  }

  #receive(incoming: IncomingMessage, response: ServerResponse) {
    // A browser that has this as its proxy names a host, which is ignored.
    const path = (incoming.url ?? '').replace(/^http:\/\/[^/]+/, '');
    const pass = () => this.#forward(path, incoming, response);
    if (incoming.headers[DIRECT]) return pass();
    const seen = { path, bytes: Number(incoming.headers['content-length'] ?? 0), isOpen: true };
    this.requests.push(seen);
    response.on('close', () => (seen.isOpen = false));
    const fault = this.#faults.find(([paths]) => paths.test(path))?.[1] ?? pass;
    fault(response, pass);
  }

  #forward(asked: string, incoming: IncomingMessage, response: ServerResponse) {
    const rewrite = API.test(asked) ? undefined : this.rewrite;
    const headers = { ...incoming.headers };
    if (rewrite) {
      delete headers['accept-encoding'];
      delete headers['if-none-match'];
    }
    const options = { path: rewrite?.path(asked) ?? asked, method: incoming.method, headers };
    const outgoing = request(this.server, { ...options, agent: false }, async (answer) => {
      const { statusCode = 502, rawHeaders } = answer;
      answer.on('error', () => response.destroy());
      if (!rewrite || !/html|javascript|json|css/.test(answer.headers['content-type'] ?? '')) {
        return answer.pipe(response.writeHead(statusCode, rawHeaders));
      }
      const text = rewrite.text(Buffer.concat(await answer.toArray().catch(() => [])).toString());
      const changed = JSON.parse(rewrite.text(JSON.stringify(answer.headers)));
      delete changed['content-length'];
      response.writeHead(statusCode, changed).end(text);
    });
    outgoing.on('error', () => response.destroy());
    response.on('close', () => outgoing.destroy());
    incoming.pipe(outgoing);
  }
}
