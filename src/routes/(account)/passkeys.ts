// The browser's half of passkeys. The library loads only where they can work.
import type * as Library from '@simplewebauthn/browser';
import { RequestFailed } from '$lib/device/sync/transport';
import type { App } from '$lib/ui/app.svelte';
import { inWords } from '../spaces/requests';

const library = (): Promise<typeof Library> => import('@simplewebauthn/browser');

/** Shortly before the server forgets a challenge. */
const RENEW_MS = 9 * 60_000;

/** Why passkeys cannot work on this page, if they cannot. */
export function whyNoPasskeys(): string | undefined {
  if (/^\[|^[\d.]+$/.test(location.hostname)) {
    return 'Passkeys need a host name, and this page was opened by an IP address.';
  }
  if (!isSecureContext) return 'Passkeys need https, and this page was opened over plain http.';
  if (!('PublicKeyCredential' in globalThis)) return 'This browser does not support passkeys.';
}

export function passkeyProblem(error: unknown): string {
  if (error instanceof RequestFailed) return inWords(error);
  const { name, message } = error as Error;
  if (name === 'InvalidStateError') return 'This device already has a passkey for this account.';
  // Browsers do not tell a site which of these it was.
  if (name === 'NotAllowedError')
    return 'No passkey was used: it was cancelled, took too long, or there is none here.';
  return `The browser could not use a passkey. ${message}`;
}

export async function addPasskey({ workspace: { client } }: App): Promise<void> {
  const [{ startRegistration }, optionsJSON] = await Promise.all([
    library(),
    client.call((api) => api.passkeys.beginAdding.mutate())
  ]);
  const response = await startRegistration({ optionsJSON });
  await client.call((api) => api.passkeys.add.mutate(response));
}

export type Answer = Library.AuthenticationResponseJSON;

/** @param autofill waits for a choice among the suggestions of the name's box, until it is aborted. */
export async function askForPasskey(
  { workspace: { client } }: App,
  autofill?: AbortSignal
): Promise<Answer> {
  const [{ startAuthentication }, optionsJSON] = await Promise.all([
    library(),
    client.call((api) => api.passkeys.beginLogIn.mutate())
  ]);
  autofill?.throwIfAborted();
  return startAuthentication({ optionsJSON, useBrowserAutofill: !!autofill });
}

/** Offers passkeys in the browser's autofill, until the returned function is called. */
export function offerInAutofill(app: App, onAnswer: (answer: Answer) => void): () => void {
  const stopped = new AbortController();
  let cancel: (() => void) | undefined;
  async function offer(): Promise<void> {
    const { browserSupportsWebAuthnAutofill, WebAuthnAbortService } = await library();
    if (!(await browserSupportsWebAuthnAutofill())) return;
    cancel = () => WebAuthnAbortService.cancelCeremony();
    onAnswer(await askForPasskey(app, stopped.signal));
  }
  // Nobody has asked for it, so nobody is told if it fails. The button would say why.
  const renew = (): void => void offer().catch(() => undefined);
  const timer = setInterval(renew, RENEW_MS);
  renew();
  return () => {
    clearInterval(timer);
    stopped.abort();
    cancel?.();
  };
}
