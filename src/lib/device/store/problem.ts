import { RequestFailed } from '../sync/transport';

interface Fault {
  readonly name?: string;
  readonly message?: string;
  readonly inner?: unknown;
  readonly cause?: unknown;
  readonly failures?: unknown;
  readonly errors?: unknown;
}

/** The standard's name for it, and what browsers pass on when the disk fills before the quota. */
const NO_ROOM = /QuotaExceeded|QUOTA_REACHED|NO_(DEVICE_)?SPACE|disk is full/;

/** An error and all that it wraps, outermost first. Dexie has `inner`, and `failures` for rows. */
function unwrapped(error: unknown): Fault[] {
  const found = new Set<Fault>([Object(error)]);
  for (const { inner, cause, failures, errors } of found) {
    for (const one of [inner, cause, failures, errors].flat()) if (one) found.add(Object(one));
  }
  return [...found];
}

/** What to tell someone when storing or reading has failed. */
export function storageProblem(error: unknown): string {
  // Storing may first have to fetch a file or code, and that is no fault of IndexedDB.
  if (error instanceof RequestFailed) return error.message;
  const faults = unwrapped(error);
  if (faults.some(({ name, message }) => NO_ROOM.test(`${name} ${message}`))) {
    return 'This device’s storage is full. Free some space, then try again.';
  }
  const names = faults.flatMap(({ name }) => name ?? []);
  // One failed request aborts all the others in its transaction.
  const cause = names.findLast((name) => name !== 'AbortError') ?? names[0];
  return `The browser’s storage is not working (${cause ?? 'no reason given'}). Try again, or restart the browser.`;
}
