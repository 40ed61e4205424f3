import { httpLink, TRPCClientError } from '@trpc/client';
import { createTRPCClient } from 'trpc-sveltekit';
import {
  fileAddress,
  PIECE_BYTES,
  type SpaceFile,
  type UploadState
} from '$lib/model/files/protocol';
import {
  ACCOUNT_HEADER,
  API_PATH,
  PROTOCOL_HEADER,
  PROTOCOL_VERSION,
  type ErrorDetail,
  type ForgetRequest,
  type PullReply,
  type PullRequest,
  type PushReply,
  type PushRequest,
  type Rewound
} from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import type { Api } from '$lib/server/api/router';
import type { FileTransport } from '../files/file-transport';
import { RequestFailed, type Transport } from '../sync/transport';
import { fetchAnswer, fetchFile } from './fetch';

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
export class Client implements Transport, FileTransport {
  readonly #procedures: Procedures;
  readonly #underWay = new Set<AbortController>();

  constructor(private readonly account?: AccountId) {
    const link = httpLink<Api>({
      url: API_PATH,
      headers: identityHeaders(account),
      fetch: (url, init) => this.#abortable((abort) => fetchAnswer(url, init, abort))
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

  forget(request: ForgetRequest): Promise<void> {
    return this.call((api) => api.sync.forget.mutate(request));
  }

  beginUpload(file: SpaceFile): Promise<UploadState> {
    return this.call((api) => api.files.begin.mutate(file));
  }

  sendPiece(
    { space, hash, size }: SpaceFile,
    start: number,
    body: ArrayBuffer
  ): Promise<UploadState> {
    const url = `${fileAddress(space, hash)}?size=${size}&start=${start}`;
    const headers = {
      ...identityHeaders(this.account),
      'content-type': 'application/octet-stream'
    };
    return this.#abortable((abort) => fetchFile(url, { method: 'PUT', headers, body }, abort));
  }

  fetchPiece({ space, hash }: SpaceFile, start: number): Promise<ArrayBuffer> {
    const headers = {
      ...identityHeaders(this.account),
      range: `bytes=${start}-${start + PIECE_BYTES - 1}`
    };
    return this.#abortable((abort) => fetchFile(fileAddress(space, hash), { headers }, abort));
  }

  /** Gives up on the requests under way, which a change of network leaves hanging. */
  abort(): void {
    for (const abort of this.#underWay) abort.abort();
  }

  #abortable<T>(request: (abort: AbortController) => Promise<T>): Promise<T> {
    const abort = new AbortController();
    this.#underWay.add(abort);
    return request(abort).finally(() => this.#underWay.delete(abort));
  }
}
