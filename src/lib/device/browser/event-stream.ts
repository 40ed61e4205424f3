import { v4 as randomId } from 'uuid';
import { EVENTS_PATH, HEARTBEAT_MS, type Notice } from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import { identityHeaders } from './client';
import { Remembered } from './remembered';

const TICK_MS = 2_000;
const LEASE_MS = 5_000;

interface Lease {
  readonly tab: string;
  readonly time: number;
  /** Events are getting through. */
  readonly live: boolean;
}

export interface StreamOptions {
  readonly account: AccountId;
  readonly leaseKey: string;
  readonly signal: AbortSignal;
  /** Whether the server is known to be answering, so that a stream is worth opening. */
  isReachable(): boolean;
  /** Without a notice, the stream has just opened or broken, and something may have been missed. */
  onNotice(notice?: Notice): void;
}

/**
 * Keeps one event stream open for the whole browser, which allows only six connections to a host.
 * A visible tab holds it on a lease that runs out if the tab freezes. Web Locks would not run out,
 * and plain http does not have them.
 */
export class EventStream {
  readonly #tab = randomId();
  readonly #lease: Remembered<Lease>;
  #source: EventSource | undefined;
  #opened = 0;
  #heard = 0;

  constructor(private readonly options: StreamOptions) {
    const { signal } = options;
    this.#lease = new Remembered(options.leaseKey);
    const timer = setInterval(() => this.openOrClose(), TICK_MS);
    this.#lease.watch(() => !this.#lease.get() && this.openOrClose(), signal);
    document.addEventListener('visibilitychange', () => this.openOrClose(), { signal });
    addEventListener('pagehide', () => this.#release(), { signal });
    signal.addEventListener('abort', () => {
      clearInterval(timer);
      this.#release();
    });
  }

  /** Whether some tab's stream is getting through. */
  get isLive(): boolean {
    return this.#currentLease()?.live ?? false;
  }

  /** Opens, keeps or gives up the stream, as things now stand. */
  openOrClose(): void {
    const holder = this.#currentLease()?.tab ?? this.#tab;
    if (holder !== this.#tab || document.hidden || !this.options.isReachable()) {
      return this.#release();
    }
    const now = Date.now();
    if (now - Math.max(this.#opened, this.#heard) > 2.5 * HEARTBEAT_MS) this.#close();
    if (!this.#source && Math.abs(now - this.#opened) >= TICK_MS) this.#open();
    this.#lease.set({ tab: this.#tab, time: now, live: this.#heard > 0 });
  }

  #currentLease(): Lease | undefined {
    const lease = this.#lease.get();
    return lease && Math.abs(Date.now() - lease.time) < LEASE_MS ? lease : undefined;
  }

  #open(): void {
    const { account, onNotice } = this.options;
    this.#opened = Date.now();
    this.#source = new EventSource(
      `${EVENTS_PATH}?${new URLSearchParams(identityHeaders(account))}&withChanges`
    );
    this.#source.onmessage = ({ data }) => {
      const notice = (JSON.parse(data as string) as Notice | null) ?? undefined;
      const isFirst = !this.#heard;
      this.#heard = Date.now();
      if (notice || isFirst) onNotice(notice);
    };
    this.#source.onerror = () => {
      const wasLive = this.#heard > 0;
      this.#release();
      if (wasLive) onNotice();
    };
  }

  #close(): void {
    this.#source?.close();
    [this.#source, this.#heard] = [undefined, 0];
  }

  #release(): void {
    this.#close();
    if (this.#lease.get()?.tab === this.#tab) this.#lease.set(undefined);
  }
}
