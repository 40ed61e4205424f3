import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { EVERYTHING, type Network } from './network';

export interface GateStyle {
  /** Its login page: a path on the app's own origin, or another site. */
  portal: string | 'elsewhere';
  /** What it answers with 401 instead of a redirect. A page then has the login form in it. */
  refuses?: 'scripts' | 'everything';
}

/** Where the gate sets its cookie, as Cloudflare Access and oauth2-proxy do. */
const CALLBACK = '/gate/callback';

const sendPage = (response: ServerResponse, status: number, action: string, back: string) =>
  response
    .writeHead(status, { 'content-type': 'text/html' })
    .end(
      `<h1>Gate</h1><form action="${action}"><input type="hidden" name="back" value="${back}"><button>Let me in</button></form>`
    );

/** A login gate in front of the server. Whoever presses its one button has logged in. */
export class Gate {
  #login = randomUUID();
  readonly #site = createServer(({ url = '' }, response) => {
    const back = new URL(url, this.network.url).searchParams.get('back') ?? '';
    sendPage(response, 200, this.network.url + CALLBACK, back);
  });

  static async on(network: Network, style: GateStyle) {
    const gate = new Gate(network, style);
    await once(gate.#site.listen(0, '127.0.0.1'), 'listening');
    network.fail(EVERYTHING, (response, pass) => gate.#guard(response, pass));
    return gate;
  }

  private constructor(
    private readonly network: Network,
    private readonly style: GateStyle
  ) {}

  expire() {
    this.#login = randomUUID();
  }

  close() {
    this.#site.close();
    this.#site.closeAllConnections();
  }

  get #portal() {
    const { port } = this.#site.address() as AddressInfo;
    return this.style.portal === 'elsewhere' ? `http://localhost:${port}/` : this.style.portal;
  }

  #guard(response: ServerResponse, pass: () => void) {
    const { url = '', headers } = response.req;
    const { pathname, searchParams } = new URL(url, this.network.url);
    const back = searchParams.get('back') ?? '';
    if (pathname === CALLBACK) {
      const cookie = `gate=${this.#login}; Path=/; HttpOnly; SameSite=Lax`;
      return response.writeHead(302, { location: back, 'set-cookie': cookie }).end();
    }
    if (headers.cookie?.includes(`gate=${this.#login}`)) return pass();
    if (back) return sendPage(response, 200, CALLBACK, back);
    const { refuses } = this.style;
    if (refuses === 'everything') return sendPage(response, 401, CALLBACK, url);
    if (refuses && !headers.accept?.includes('text/html')) return response.writeHead(401).end();
    const location = `${this.#portal}?${new URLSearchParams({ back: url })}`;
    response.writeHead(302, { location }).end();
  }
}
