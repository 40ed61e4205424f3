import { preloadCode } from '$app/navigation';
import type { Schema } from '$lib/model/schema';
import type { App } from '../app.svelte';

/** An address for each page, made from the names of the routes' files. */
function addresses({ kinds }: Schema): string[] {
  return Object.keys(import.meta.glob('/src/routes/**/+page.{svelte,ts}')).flatMap((file) => {
    // The server draws these, so they never open without it.
    if (file.includes('/(public)/')) return [];
    const route = file.replace(/^\/src\/routes|\/\(.*?\)|\/\+page\.\w+$/g, '') || '/';
    return kinds.flatMap(({ path }) =>
      path ? route.replace('[...kind=kind]', path).replace(/\[.*?\]/g, 'any') : []
    );
  });
}

async function preload(addresses: readonly string[]): Promise<void> {
  // If the connection has gone, the page itself says so when it is opened.
  for (const address of new Set(addresses)) await preloadCode(address).catch(() => undefined);
}

/**
 * Without a service worker, a page's code is fetched when it is first opened. Fetching it all now
 * lets an open tab go on working offline, and after the server has been updated.
 */
export async function preloadEveryPage({ schema }: App): Promise<void> {
  await preload(addresses(schema));
  await Promise.all([
    import('../table/Table.svelte'),
    import('../bulk/BulkBar.svelte'),
    import('../player/PlayerBar.svelte'),
    import('../files/adding'),
    import('../files/viewer'),
    import('../files/scaler').then(({ startScaler }) => void startScaler()),
    import('$lib/model/files/digest'),
    import('../../../routes/(pets)/care/HomeAgenda.svelte'),
    import('$lib/collections/pets/icalendar')
  ]);
}

/** Even from the cache, a page's code takes longer to load than the page takes to draw. */
export function preloadLikelyPages({ schema, workspace }: App): Promise<void> {
  const paths = workspace.replica.view
    .kinds()
    .flatMap((kind) => schema.find(kind)?.kind.path ?? []);
  const pages = ['', '/any', '/any/edit'].flatMap((page) => paths.map((path) => `/${path}${page}`));
  return preload([...pages, '/search', '/']);
}
