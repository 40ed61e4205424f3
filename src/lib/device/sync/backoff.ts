import { RequestFailed } from './transport';

const BACKOFF_MS = { first: 1_000, most: 30_000 };
/** Anything on the way can ask for a pause, so its length is not taken on trust. */
const LONGEST_PAUSE_SECONDS = 300;

/** How long the answer asks to be left alone for. Zero if it does not. */
export function pauseAskedBy(failure: unknown): number {
  const asked = failure instanceof RequestFailed ? failure.detail.retryAfterSeconds : undefined;
  return Math.min(asked ?? 0, LONGEST_PAUSE_SECONDS) * 1_000;
}

/** The jitter keeps devices that lost the server together from coming back together. */
export function retryDelay(failure: unknown, failures: number, random: () => number): number {
  const ceiling = Math.min(BACKOFF_MS.most, BACKOFF_MS.first * 2 ** (failures - 1));
  return Math.max(pauseAskedBy(failure), (ceiling * (1 + random())) / 2);
}
