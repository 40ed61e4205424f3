import { redirect } from '@sveltejs/kit';

// The service worker answers every navigation with this page's HTML, which is empty and starts
// the router. There is nothing to see at its own address.
export const prerender = true;

export const load = (): never => redirect(307, '/');
