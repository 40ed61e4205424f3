import type { RequestListener } from 'node:http';
import { resolve } from 'node:path';
import { setSenderHeaders, TRUSTED_HEADERS } from './proxy-headers';
import type { ServeOptions } from './serve-options';

/** A file of the built app, which lies beside the built command. */
export const builtAppFile = (path: string): URL => new URL(`../app/${path}`, import.meta.url);

/** The app and adapter-node take their settings from the environment, when first imported. */
export async function loadApp(options: ServeOptions): Promise<RequestListener> {
  const { origin, proxies } = options;
  Object.assign(process.env, TRUSTED_HEADERS, origin && { ORIGIN: origin }, {
    DATA_DIR: resolve(options.data),
    DATABASE_URL: options.databaseUrl ?? '',
    FILES_DIR: options.filesDir ?? '',
    S3_URL: options.s3Url ?? '',
    S3_REGION: options.s3Region ?? '',
    LARGEST_FILE: options.largestFile,
    FILE_STORAGE: options.fileStorage,
    PUSH_HOSTS: options.pushHosts ?? '',
    PUSH_CONTACT: options.pushContact ?? '',
    SIGN_UP: options.signUp,
    PUBLISHING: options.publishing,
    LOG_LEVEL: options.logLevel,
    // The app has its own limit, with an answer that devices understand.
    BODY_SIZE_LIMIT: 'Infinity'
  });
  const { handler } = (await import(/* @vite-ignore */ builtAppFile('handler.js').href)) as {
    handler: RequestListener;
  };
  return (request, response) => {
    setSenderHeaders(request, proxies);
    handler(request, response);
  };
}
