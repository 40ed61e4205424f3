import { counted } from '$lib/model/text';
import { passkeysOf } from '$lib/server/accounts/passkeys';
import * as recovery from '$lib/server/accounts/recovery';
import { createSignUpInvitation } from '$lib/server/accounts/sign-up-policy';
import { readableSecret } from '$lib/server/accounts/tokens';
import type { DatabaseLocation } from '$lib/server/database/open';
import type { Queries } from '$lib/server/database/tables';
import { requireUser, withServices } from './open-services';
import { table } from './table';

interface Listed {
  readonly username: string;
  readonly email: string;
  readonly bytes: number;
  /** The day on which one of its logins last opened the app. */
  readonly lastSeen: string | null;
}

async function listed(db: Queries): Promise<Listed[]> {
  const rows = await db
    .selectFrom('users')
    .select(({ selectFrom }) => [
      'username',
      'email',
      selectFrom('spaces')
        .select((space) => space.fn.sum('bytes').as('bytes'))
        .whereRef('owner', '=', 'users.id')
        .as('bytes'),
      selectFrom('sessions')
        .select((session) => session.fn.max('seen_at').as('seen'))
        .whereRef('user_id', '=', 'users.id')
        .as('seen')
    ])
    .orderBy('username_key')
    .execute();
  return rows.map(({ username, email, bytes, seen }) => {
    const lastSeen = seen ? new Date(seen).toISOString().slice(0, 10) : null;
    return { username, email, bytes: Number(bytes), lastSeen };
  });
}

const userTable = (users: readonly Listed[]): string =>
  table(
    ['USERNAME', 'EMAIL', 'STORED', 'LAST SEEN'],
    users.map(({ username, email, bytes, lastSeen }) => [
      username,
      email,
      `${Math.ceil(bytes / 1_000).toLocaleString('en')} kB`,
      lastSeen ?? 'logged out'
    ])
  );

export async function listUsers(flags: DatabaseLocation & { json?: boolean }): Promise<void> {
  const users = await withServices(flags, ({ database }) => database.read(listed));
  if (flags.json) console.log(JSON.stringify(users, null, 2));
  else console.log(users.length ? userTable(users) : 'There are no accounts.');
}

export function resetPassword(name: string, place: DatabaseLocation): Promise<void> {
  return withServices(place, async (services) => {
    const user = await requireUser(services, name);
    const password = readableSecret(4);
    await recovery.resetPassword(services, user, password);
    console.log(`The new password of ${user.username} is ${password}`);
    console.log('Its devices are logged out, and keep their edits until they log in again.');
    console.log('Its tokens, recovery code and calendar link have ended.');
    const { length } = await passkeysOf(services, user.id);
    if (length) console.log(`It keeps ${counted(length, 'passkey')}, to be reviewed on /account.`);
  });
}

/** The link alone goes to standard output, for a script to pass on. */
function printLink(origin: string | undefined, address: string, about: string): void {
  console.log(`${origin ?? ''}${address}`);
  const hint = origin ? '' : ' Put the server’s address in front, or give it with --origin.';
  console.error(about + hint);
}

export function resetLink(
  name: string,
  flags: DatabaseLocation & { origin?: string; hours: number }
): Promise<void> {
  return withServices(flags, async (services) => {
    const { id, username } = await requireUser(services, name);
    const token = await recovery.makeResetLink(services, id, flags.hours);
    const about = `This link sets a new password for ${username}, once, within ${counted(flags.hours, 'hour')}.`;
    printLink(flags.origin, `/recover?link=${token}`, about);
  });
}

export async function invite(
  flags: DatabaseLocation & { origin?: string; days: number }
): Promise<void> {
  const { origin, days } = flags;
  const token = await withServices(flags, ({ database }) => createSignUpInvitation(database, days));
  const about = `One person can sign up with this link, within ${counted(days, 'day')}.`;
  printLink(origin, `/signup?invitation=${token}`, about);
}
