import type { Client } from '$lib/device/browser/client';
import { storageProblem } from '$lib/device/store/problem';
import { RequestFailed } from '$lib/device/sync/transport';
import type { App } from '$lib/ui/app.svelte';

type Procedures = Parameters<Parameters<Client['call']>[0]>[0]['spaces'];

export type Request<T> = (spaces: Procedures) => Promise<T>;

export const ask = <T>({ workspace }: App, request: Request<T>): Promise<T> =>
  workspace.client.call((api) => request(api.spaces));

/** Resolves once this device's list of spaces shows the change. */
export async function change<T>(app: App, request: Request<T>): Promise<T> {
  const result = await ask(app, request);
  await app.workspace.connection.roster.refresh();
  return result;
}

export function inWords(error: unknown): string {
  if (!(error instanceof RequestFailed)) return storageProblem(error);
  return error.kind === 'offline' ? `${error.message} This needs a connection.` : error.message;
}

/** Does what a button does, and says how it went. */
export async function attempt(app: App, work: Promise<unknown>, done?: string): Promise<boolean> {
  try {
    await work;
    if (done) app.toasts.show(done);
    return true;
  } catch (error) {
    app.toasts.problem(inWords(error));
    return false;
  }
}
