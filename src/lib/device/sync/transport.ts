import type {
  ErrorDetail,
  ForgetRequest,
  PullReply,
  PullRequest,
  PushReply,
  PushRequest,
  Rewound
} from '$lib/model/protocol';

/** The way to the server. A call may fail, be repeated or be overtaken at any point. */
export interface Transport {
  push(request: PushRequest): Promise<PushReply | Rewound>;
  pull(request: PullRequest): Promise<PullReply | Rewound>;
  forget(request: ForgetRequest): Promise<void>;
}

/** Why a request came to nothing. It says nothing about any one mutation. */
export class RequestFailed extends Error {
  constructor(
    /**
     * `server` is an answer that came from Satchel, and `proxy` one that did not. `gate` is one
     * from something that may let the request through after a login of its own. `code` is a
     * part of the app that did not arrive.
     */
    readonly kind: 'offline' | 'too-large' | 'proxy' | 'gate' | 'server' | 'code',
    message: string,
    readonly detail: ErrorDetail = {}
  ) {
    super(message);
  }
}

export const NOT_LOADED = 'Part of the app did not load. Reload when you are online.';

/** Catches a failed `import()`, which would otherwise be taken for a fault of the storage. */
export function notLoaded(): never {
  throw new RequestFailed('code', NOT_LOADED);
}
