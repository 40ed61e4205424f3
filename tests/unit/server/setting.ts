import type { Settings } from '$lib/server/services';
import { serverWithAccounts } from '../../support/accounts';
import type { Member } from '../../support/backend';
import { Wire } from '../../support/wire';

/** Two accounts, and `wire`, which is Ada in her own space. */
export async function setting(settings: Partial<Settings> = {}) {
  const { backend, ada, bob } = await serverWithAccounts(settings);
  const wireOf = (member: Member, space = member.account.space) =>
    new Wire(backend.transport(member), space);
  return { backend, ada, bob, wireOf, wire: wireOf(ada) };
}

/** The error that a call ends in, as far as a caller can tell one from another. */
export const failureOf = (call: Promise<unknown>) =>
  call.then(
    () => undefined,
    ({ message, detail }) => ({ message, ...detail })
  );

export const statuses = ({ verdicts }) => verdicts.map(({ status }) => status);
