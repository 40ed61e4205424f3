import { browser } from '$app/environment';
import { schema } from '$lib/collections';
import { storageProblem } from '$lib/device/store/problem';
import { App } from '$lib/ui/app.svelte';

// Pages read the device's own data, which the server does not have.
export const ssr = false;

type Opened = { app: App; problem?: never } | { app?: never; problem?: string };

/** SvelteKit may run this load again, as it does for an error page, and there must be one app. */
let opened: Promise<Opened> | undefined;

export function load(): Promise<Opened> | Opened {
  // Only public pages run it on the server.
  if (!browser) return {};
  return (opened ??= App.start(schema).then(
    (app) => ({ app }),
    (error) => ({ problem: storageProblem(error) })
  ));
}
