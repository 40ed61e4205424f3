import type { LayoutServerLoad } from './$types';

// These pages are drawn by the server and have no script, so they never open a device's database.
export const ssr = true;
export const csr = false;

/** A page that is taken down must not live on in a cache. */
export const load: LayoutServerLoad = ({ setHeaders }) =>
  setHeaders({ 'cache-control': 'no-store' });
