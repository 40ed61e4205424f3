import { returnAddress } from '../return-address';
import type { RequestHandler } from './$types';

/** Whoever gets this far has passed any login gate, and goes back to where they were. */
export const GET: RequestHandler = ({ url }) => {
  const { pathname, search } = new URL(returnAddress(url), url);
  // A path alone, since a proxy may hide the origin. With two slashes it would name another site.
  const location = pathname.replace(/^\/+/, '/') + search;
  return new Response(null, { status: 303, headers: { location, 'cache-control': 'no-store' } });
};
