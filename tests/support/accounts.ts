import { onTestFinished } from 'vitest';
import type { Settings } from '$lib/server/services';
import { emptyAccounts, type Accounts } from '../simulation/server';
import { Backend } from './backend';

let accounts: Promise<Accounts> | undefined;

/** A server for one test, with two empty accounts that are logged in. */
export async function serverWithAccounts(settings: Partial<Settings> = {}) {
  const { members, bytes } = await (accounts ??= emptyAccounts());
  const backend = await Backend.start(settings, bytes);
  onTestFinished(() => backend.close());
  const [ada, bob] = structuredClone(members);
  return { backend, ada, bob };
}
