// The way through a login gate in front of the server. Pages and the service worker both use it.

/** Always asked of the network. Once a gate lets that through, the server redirects to `next`. */
export const GATE_PATH = '/network-login';

/** A cache, since the service worker is stopped while someone types, and has no localStorage. */
const VISIT = 'gate-visit';

/** Long enough for a code that comes by email. */
const VISIT_MS = 30 * 60_000;

interface Visit {
  readonly since: number;
  readonly next: string | null;
}

export const gateAddress = ({ pathname, search }: URL): string =>
  `${GATE_PATH}?${new URLSearchParams({ next: pathname + search })}`;

/** @param start is a `gateAddress`. */
export async function beginGateVisit(start: URL): Promise<void> {
  const visit: Visit = { since: Date.now(), next: start.searchParams.get('next') };
  await (await caches.open(VISIT)).put(GATE_PATH, new Response(JSON.stringify(visit)));
}

export async function endGateVisit(): Promise<void> {
  // Plain http has no caches, and no service worker to get past.
  if ('caches' in globalThis) await caches.delete(VISIT);
}

/**
 * Whether an address may be one of the gate's. Its login page and its callback can be anywhere on
 * this origin, so during a visit any may be. Coming back, or opening the app anew, ends the visit.
 */
export async function continueGateVisit({ pathname, search }: URL): Promise<boolean> {
  const stored = await caches.match(GATE_PATH, { cacheName: VISIT });
  if (!stored) return false;
  const { since, next } = (await stored.json()) as Visit;
  const isOver = [next, '/'].includes(pathname + search) || Math.abs(Date.now() - since) > VISIT_MS;
  if (isOver) await endGateVisit();
  return !isOver;
}
