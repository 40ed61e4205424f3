import { httpLink, TRPCClientError } from '@trpc/client';
import { createTRPCClient } from 'trpc-sveltekit';
import {
  ACCOUNT_HEADER,
  API_PATH,
  PROTOCOL_HEADER,
  PROTOCOL_VERSION,
  type ErrorDetail,
  type PullReply,
  type PullRequest,
  type PushReply,
  type PushRequest,
  type Rewound
} from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import type { Api } from '$lib/server/api/router';
import { RequestFailed, type Transport } from '../sync/transport';
import { fetchAnswer } from './fetch';

type Procedures = ReturnType<typeof createTRPCClient<Api>>;

/** What every request says about itself. */
export const identityHeaders = (account?: AccountId): Record<string, string> => ({
  [PROTOCOL_HEADER]: String(PROTOCOL_VERSION),
  ...(account && { [ACCOUNT_HEADER]: account })
});

const notOurs = (): RequestFailed =>
  new RequestFailed('proxy', 'Something else answered for the server.');

/** A reply of another shape would fail further on, and look like a fault of the device's storage. */
function withList<Reply extends object>(
  list: keyof Reply,
  reply: Reply | Rewound | undefined
): Reply | Rewound {
  const parts = Object(reply) as Reply;
  if (reply && ('rewound' in parts || Array.isArray(parts[list]))) return reply;
  throw notOurs();
}

function failureOf(error: unknown): RequestFailed {
  if (error instanceof TRPCClientError) {
    if (error.cause instanceof RequestFailed) return error.cause;
    const data = error.data as (ErrorDetail & { code?: string }) | undefined;
    if (data?.code) return new RequestFailed('server', error.message, data);
  }
  return notOurs();
}

/** The server's procedures, called as one account or as nobody. */
export class Client implements Transport {
  readonly #procedures: Procedures;
  readonly #underWay = new Set<AbortController>();

  constructor(account?: AccountId) {
    const link = httpLink<Api>({
      url: API_PATH,
      headers: identityHeaders(account),
      fetch: (url, init) => {
        const abort = new AbortController();
        this.#underWay.add(abort);
        return fetchAnswer(url, init, abort).finally(() => this.#underWay.delete(abort));
      }
    });
    this.#procedures = createTRPCClient<Api>({ links: [link] });
  }

  /** Rejects only with a `RequestFailed`. */
  async call<T>(procedure: (api: Procedures) => Promise<T>): Promise<T> {
    try {
      return await procedure(this.#procedures);
    } catch (error) {
      throw failureOf(error);
    }
  }

  async push({ mutations, ...rest }: PushRequest): Promise<PushReply | Rewound> {
    const request = { ...rest, mutations: [...mutations] };
    return withList<PushReply>('verdicts', await this.call((api) => api.sync.push.mutate(request)));
  }

  async pull(request: PullRequest): Promise<PullReply | Rewound> {
    return withList<PullReply>('records', await this.call((api) => api.sync.pull.query(request)));
  }

  /** Gives up on the requests under way, which a change of network leaves hanging. */
  abort(): void {
    for (const abort of this.#underWay) abort.abort();
  }
}
