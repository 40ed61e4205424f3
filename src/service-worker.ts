/// <reference no-default-lib="true"/>
/// <reference lib="esnext" />
/// <reference lib="webworker" />
/// <reference types="@sveltejs/kit" />
import {
  cleanupOutdatedCaches,
  createHandlerBoundToURL,
  precacheAndRoute
} from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import { build, files, version } from '$service-worker';

const worker = self as unknown as ServiceWorkerGlobalScope;
const SHELL = '/shell';

// Built files have a hash in their names, so an update fetches only those that changed.
precacheAndRoute([
  ...build.map((url) => ({ url, revision: null })),
  ...[...files, SHELL].map((url) => ({ url, revision: version }))
]);
cleanupOutdatedCaches();

// Every page is the same empty shell, which is why one that was never visited opens offline too.
registerRoute(
  new NavigationRoute(createHandlerBoundToURL(SHELL), {
    denylist: [/^\/(api\/|u\/|explore|healthz)/]
  })
);

// A new version waits until someone asks for it, so that open tabs keep the files that they need.
worker.addEventListener('message', ({ data }) => {
  if (data?.type === 'SKIP_WAITING') void worker.skipWaiting();
});
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
