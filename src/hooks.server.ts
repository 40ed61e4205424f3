import type { Handle, HandleServerError, ServerInit } from '@sveltejs/kit';
import { building } from '$app/environment';
import { schema } from '$lib/collections';
import { openDataFolder } from '$lib/server/database/sqlite';
import { createHandle } from '$lib/server/http/handle';
import { faultName } from '$lib/server/rejection';
import { createServices, type Services } from '$lib/server/services';

let services: Services | undefined;
let handleApi: Handle | undefined;

export const init: ServerInit = () => {
  if (building) return;
  services = createServices(openDataFolder(process.env.DATA_DIR ?? 'data'), { schema });
  handleApi = createHandle(services);
  process.once('sveltekit:shutdown', () => services?.database.close());
};

export const handle: Handle = (input) => handleApi?.(input) ?? input.resolve(input.event);

/** Replaces SvelteKit's own logging, which prints messages and stack traces. */
export const handleError: HandleServerError = ({ error, status, message }) => {
  if (status >= 500) services?.log('request failed', { fault: faultName(error) });
  return { message };
};
