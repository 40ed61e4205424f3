import type { Handle, HandleServerError, ServerInit } from '@sveltejs/kit';
import { building } from '$app/environment';
import { schema } from '$lib/collections';
import { apiExtensions } from '$lib/collections/api';
import { reminderSources } from '$lib/collections/reminders';
import { MEGABYTE } from '$lib/model/files/sizes';
import { SIGN_UP_MODES } from '$lib/server/accounts/sign-up-policy';
import { openDatabase } from '$lib/server/database/open';
import { collectGarbageDaily } from '$lib/server/files/objects';
import { storeAt } from '$lib/server/files/open-store';
import { requirePaired } from '$lib/server/files/pairing';
import { health } from '$lib/server/health';
import { createHandle } from '$lib/server/http/handle';
import { createLog, LEVELS } from '$lib/server/log';
import { faultName } from '$lib/server/rejection';
import { startClock } from '$lib/server/reminders/clock';
import { createServices, type Services } from '$lib/server/services';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- SvelteKit's way to type `locals`
  namespace App {
    interface Locals {
      services: Services;
    }
  }
}

/** What `app.html` says of the app, where a public page has its own title and needs no script. */
const APP_ONLY = /<!-- app only -->.*?<!-- end -->/gs;

let services: Services | undefined;
let handleApi: Handle | undefined;

/** `satchel serve` has checked its options, and passes them on in the environment. */
export const init: ServerInit = async () => {
  if (building) return;
  const { DATA_DIR: data = 'data', DATABASE_URL: databaseUrl, LOG_LEVEL, SIGN_UP } = process.env;
  const log = createLog(LEVELS.find((level) => level === LOG_LEVEL));
  const signUp = SIGN_UP_MODES.find((mode) => mode === SIGN_UP) ?? 'open';
  const publishing = process.env.PUBLISHING !== 'off';
  const database = await openDatabase({ data, databaseUrl }, log);
  const { FILES_DIR: filesDir, S3_URL: s3Url, S3_REGION, LARGEST_FILE, FILE_STORAGE } = process.env;
  const files = storeAt({ data, databaseUrl, filesDir, s3Url, s3Region: S3_REGION || undefined });
  await requirePaired(database, files);
  if (!files) log('files are refused until --s3-url or --files-dir is set', {}, 'warn');
  services = createServices(database, {
    ...{ schema, log, signUp, publishing, files, reminderSources, apiExtensions },
    pushHosts: process.env.PUSH_HOSTS?.split(',').filter(Boolean) ?? [],
    pushContact: process.env.PUSH_CONTACT,
    ...(LARGEST_FILE && { largestFile: Number(LARGEST_FILE) * MEGABYTE }),
    ...(FILE_STORAGE && { accountFileBytes: Number(FILE_STORAGE) * MEGABYTE })
  });
  collectGarbageDaily(services);
  const stopClock = startClock(services);
  handleApi = createHandle(services);
  process.on('satchel:stopping', () => services?.notices.closeAll());
  process.once('sveltekit:shutdown', () => {
    stopClock()
      .then(() => database.close())
      .catch((error) => log('closing failed', { fault: faultName(error) }));
  });
};

export const handle: Handle = ({ event, resolve }) => {
  if (!services || !handleApi) return resolve(event);
  if (event.url.pathname === '/healthz') return health(services);
  if (!event.route.id?.startsWith('/(public)')) return handleApi({ event, resolve });
  event.locals.services = services;
  const options = {
    transformPageChunk: ({ html }: { html: string }) => html.replace(APP_ONLY, '')
  };
  return handleApi({ event, resolve: (same) => resolve(same, options) });
};

/** Replaces SvelteKit's own logging, which prints messages and stack traces. */
export const handleError: HandleServerError = ({ error, status, message }) => {
  if (status >= 500) services?.log('request failed', { fault: faultName(error) });
  return { message };
};
