import { createToken, type TokenRequest } from '$lib/server/accounts/api-tokens';
import { restResponse } from '$lib/server/rest/handle';
import type { Backend, Member } from './backend';

/** Calls the API in this process, with one token. */
export class Script {
  static async of(backend: Backend, { account }: Member, request: Partial<TokenRequest> = {}) {
    const wanted = { name: 'Script', readOnly: false, ...request };
    return new Script(backend, await createToken(backend.services, account.id, wanted));
  }

  constructor(
    private readonly backend: Backend,
    readonly token: string
  ) {}

  fetch = (request: Request) => {
    request.headers.set('authorization', `Bearer ${this.token}`);
    return restResponse(this.backend.services, request, '192.0.2.1');
  };

  async send(method: string, path: string, given?: unknown, headers = {}) {
    const body =
      typeof given === 'string' || given instanceof Uint8Array ? given : JSON.stringify(given);
    const response = await this.fetch(
      new Request(`https://satchel.example/api/v1/${path}`, { method, body, headers })
    );
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type') === 'application/json';
    return {
      ...(isJson && JSON.parse(String(bytes))),
      status: response.status,
      headers: response.headers,
      bytes
    };
  }

  get = (path: string) => this.send('GET', path);
  post = (path: string, fields: object, headers?) => this.send('POST', path, { fields }, headers);
  patch = (path: string, fields: object, headers?) => this.send('PATCH', path, { fields }, headers);
  delete = (path: string, headers?) => this.send('DELETE', path, undefined, headers);

  /** The names on one page of a list. */
  names = async (path: string) => (await this.get(path)).items.map(({ fields }) => fields.name);
}
