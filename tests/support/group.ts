import { onTestFinished } from 'vitest';
import type { Role } from '$lib/model/roles';
import type { Settings } from '$lib/server/services';
import { emptyAccounts, type Accounts } from '../simulation/server';
import { Backend, type Member } from './backend';
import { Wire } from './wire';

export const HOME = 'the-home';

let accounts: Promise<Accounts> | undefined;

/**
 * Ada's shared space, with Bob in the role given. Cat has an account, and is not in it.
 * @param backup is of an earlier group, to go on from.
 */
export async function group(role?: Role, settings: Partial<Settings> = {}, backup?: Buffer) {
  const { members, bytes } = await (accounts ??= emptyAccounts(['ada', 'bob', 'cat']));
  const backend = await Backend.start(settings, backup ?? bytes);
  onTestFinished(() => backend.close());
  const [ada, bob, cat] = structuredClone(members);
  const space = HOME;
  const spaces = (member: Member) => backend.as(member).spaces;
  const admit = async (member: Member, role: Role) =>
    spaces(member).join(await spaces(ada).invite({ space, role, days: 1 }));

  if (!backup) await spaces(ada).create({ space, name: 'Home' });
  if (role) await admit(bob, role);
  return {
    ...{ backend, ada, bob, cat, space, spaces, admit },
    wireOf: (member: Member, id = space) => new Wire(backend.transport(member), id),
    setRole: ({ account }: Member, role: Role) =>
      spaces(ada).setRole({ space, account: account.id, role }),
    remove: ({ account }: Member) => spaces(ada).remove({ space, account: account.id })
  };
}
