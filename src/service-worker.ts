/// <reference no-default-lib="true"/>
/// <reference lib="esnext" />
/// <reference lib="webworker" />
/// <reference types="@sveltejs/kit" />
import {
  addPlugins,
  cleanupOutdatedCaches,
  matchPrecache,
  precacheAndRoute
} from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import { beginGateVisit, continueGateVisit, GATE_PATH } from '$lib/device/browser/login-gate';
import { saveDone, sendDone, type Destination } from '$lib/device/reminded';
import type { Notification as Reminder } from '$lib/model/reminders';
import { build, files, version } from '$service-worker';

const worker = self as unknown as ServiceWorkerGlobalScope;
const SHELL = '/shell';
const BUILT = '/_app/immutable/';

/** Files of earlier versions, for the tabs that still run one. */
const RETIRED = 'retired';

/** A hotel's login page, kept in place of a file, would break the app until its next version. */
async function isGenuine({ url }: Request, response: Response): Promise<boolean> {
  if (!response.ok) return false;
  if (new URL(url).pathname !== SHELL)
    return !response.headers.get('content-type')?.includes('html');
  const html = await response.clone().text();
  return build.filter((file) => file.includes('/entry/')).every((file) => html.includes(file));
}

addPlugins([
  {
    // By the time that a response is offered for the cache, Workbox has hidden its redirect.
    requestWillFetch: async ({ request, event }) =>
      event.type === 'install' ? new Request(request, { redirect: 'error' }) : request,
    cacheWillUpdate: async ({ request, response }) =>
      (await isGenuine(request, response)) ? response : null
  }
]);

// Built files have a hash in their names, so an update fetches only those that changed.
precacheAndRoute([
  ...build.map((url) => ({ url, revision: null })),
  ...[...files, SHELL].map((url) => ({ url, revision: version }))
]);
cleanupOutdatedCaches();

/** How long a gate's page may take, before the app opens instead. */
const GATE_PATIENCE_MS = 15_000;

let beginningVisit: Promise<unknown> | undefined;

// The browser sends this request itself, so that it can ask for the password of HTTP's own login.
worker.addEventListener('fetch', (event) => {
  const url = new URL(event.request.url);
  if (event.request.mode !== 'navigate' || url.pathname !== GATE_PATH) return;
  event.waitUntil((beginningVisit = beginGateVisit(url).catch(reportError)));
});

/** The network's answer, if someone is on their way through a login gate and there is one. */
async function gatePage(request: Request): Promise<Response | undefined> {
  await beginningVisit;
  if (!(await continueGateVisit(new URL(request.url)))) return undefined;
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, GATE_PATIENCE_MS));
  return Promise.race([fetch(request), late]);
}

// Every page is the same empty shell, which is why one that was never visited opens offline too.
registerRoute(
  new NavigationRoute(
    async ({ request }) => {
      const [gate, shell] = await Promise.all([
        gatePage(request).catch(() => undefined),
        matchPrecache(SHELL)
      ]);
      return gate ?? shell ?? fetch(request);
    },
    { denylist: [/^\/(api\/|u\/|explore|healthz)/, new RegExp(`^${GATE_PATH}(\\?|$)`)] }
  )
);

registerRoute(
  ({ url }) => url.pathname.startsWith(BUILT),
  async ({ url, request }) => (await caches.match(url, { cacheName: RETIRED })) ?? fetch(request)
);

/** Where the browser has it. TypeScript does not know of it yet. */
interface Routing {
  addRoutes?(rule: { condition: { urlPattern: string }; source: 'network' }): Promise<void>;
}

// Otherwise each request to the server would first wait for this worker, which may have to start.
worker.addEventListener('install', (event: ExtendableEvent & Routing) => {
  // eslint-disable-next-line no-restricted-syntax -- only for speed
  event.addRoutes?.({ condition: { urlPattern: '/api/*' }, source: 'network' }).catch(reportError);
});

/** Sets aside the files that taking over removes, unless the one open tab is about to reload. */
async function retireOldFiles(): Promise<void> {
  const tabs = await worker.clients.matchAll({ includeUncontrolled: true });
  if (tabs.length < 2) return void (await caches.delete(RETIRED));
  const retired = await caches.open(RETIRED);
  for (const name of (await caches.keys()).filter((one) => one !== RETIRED)) {
    const cache = await caches.open(name);
    for (const request of await cache.keys()) {
      const isOld = request.url.includes(BUILT) && !build.includes(new URL(request.url).pathname);
      const response = isOld && (await cache.match(request));
      if (response) await retired.put(request.url, response);
    }
  }
}

// A new version waits until someone asks for it, so that no page reloads under their hands.
worker.addEventListener('message', (event) => {
  if (event.data?.type !== 'SKIP_WAITING') return;
  event.waitUntil(retireOldFiles().finally(() => void worker.skipWaiting()));
});
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

const ICON = '/icons/icon-192.png';
const TODAY = '/today';

function reminderIn({ data }: PushEvent): Reminder {
  try {
    const reminder = data?.json() as Reminder;
    if (reminder.title) return reminder;
  } catch {
    // Browsers end the subscription of a site that shows nothing for a push.
  }
  return { title: 'Satchel', body: 'Something may be due.', tag: 'unreadable' };
}

worker.addEventListener('push', (event) => {
  const reminder = reminderIn(event);
  const { title, body, tag, done } = reminder;
  const actions = done ? [{ action: 'done', title: 'Done' }] : [];
  const options = { body, tag, icon: ICON, data: reminder, actions, renotify: true };
  event.waitUntil(worker.registration.showNotification(title, options));
});

async function openToday(): Promise<void> {
  const tabs = await worker.clients.matchAll({ type: 'window' });
  const tab = tabs.find(({ url }) => new URL(url).pathname === TODAY) ?? tabs[0];
  if (!tab) return void (await worker.clients.openWindow(TODAY));
  // Drafts are on disk, so leaving a form loses nothing. A browser may refuse either step.
  const isThere = new URL(tab.url).pathname === TODAY;
  await Promise.allSettled([tab.focus(), isThere || tab.navigate(TODAY)]);
}

/** Where the browser has it: it wakes this worker once there is a connection again. */
interface BackgroundSync {
  sync?: { register(tag: string): Promise<void> };
}

async function recordDone({ title, tag, done, to }: Reminder): Promise<void> {
  const tell = (body: string): Promise<void> =>
    worker.registration.showNotification(title, { body, tag, icon: ICON });
  const isSaved = done && to && (await saveDone(done, to).catch(() => false));
  if (!isSaved) return tell('This was not recorded. Open Satchel to record it.');
  try {
    const refusal = await sendDone(to);
    if (refusal) await tell(`This was not accepted. ${refusal}`);
  } catch {
    const { sync } = worker.registration as BackgroundSync;
    await sync?.register(JSON.stringify(to)).catch(() => undefined);
    await tell('Recorded on this device. The others will see it once Satchel has synced.');
  }
}

worker.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(event.action === 'done' ? recordDone(event.notification.data) : openToday());
});

worker.addEventListener('sync', (event) => {
  const { tag } = event as ExtendableEvent & { tag: string };
  (event as ExtendableEvent).waitUntil(sendDone(JSON.parse(tag) as Destination));
});
