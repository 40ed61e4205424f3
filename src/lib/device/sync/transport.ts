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
     * from something that may let the request through after a login of its own.
     */
    readonly kind: 'offline' | 'too-large' | 'proxy' | 'gate' | 'server',
    message: string,
    readonly detail: ErrorDetail = {}
  ) {
    super(message);
  }
}
