import type { Handle, HandleServerError, ServerInit } from '@sveltejs/kit';
import { building } from '$app/environment';
import { schema } from '$lib/collections';
import { SIGN_UP_MODES } from '$lib/server/accounts/admission';
import { openDatabase } from '$lib/server/database/open';
import { health } from '$lib/server/health';
import { createHandle } from '$lib/server/http/handle';
import { createLog, LEVELS } from '$lib/server/log';
import { faultName } from '$lib/server/rejection';
import { createServices, type Services } from '$lib/server/services';

let services: Services | undefined;
let handleApi: Handle | undefined;

/** `satchel serve` has checked its options, and passes them on in the environment. */
export const init: ServerInit = async () => {
  if (building) return;
  const { DATA_DIR: data = 'data', DATABASE_URL: databaseUrl, LOG_LEVEL, SIGN_UP } = process.env;
  const log = createLog(LEVELS.find((level) => level === LOG_LEVEL));
  const signUp = SIGN_UP_MODES.find((mode) => mode === SIGN_UP) ?? 'open';
  const database = await openDatabase({ data, databaseUrl }, log);
  services = createServices(database, { schema, log, signUp });
  handleApi = createHandle(services);
  process.on('satchel:stopping', () => services?.notices.closeAll());
  process.once('sveltekit:shutdown', () => database.close());
};

export const handle: Handle = (input) => {
  if (services && input.event.url.pathname === '/healthz') return health(services);
  return handleApi?.(input) ?? input.resolve(input.event);
};

/** Replaces SvelteKit's own logging, which prints messages and stack traces. */
export const handleError: HandleServerError = ({ error, status, message }) => {
  if (status >= 500) services?.log('request failed', { fault: faultName(error) });
  return { message };
};
