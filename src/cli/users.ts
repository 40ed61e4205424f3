import { randomInt } from 'node:crypto';
import { counted } from '$lib/model/text';
import { changePassword } from '$lib/server/accounts/accounts';
import { createSignUpInvitation } from '$lib/server/accounts/sign-up-policy';
import type { DatabaseLocation } from '$lib/server/database/open';
import type { Queries } from '$lib/server/database/tables';
import { requireUser, withServices } from './open-services';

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

function table(users: readonly Listed[]): string {
  const rows = users.map(({ username, email, bytes, lastSeen }) => [
    username,
    // What someone typed must not steer the operator's terminal.
    email.replace(/\p{C}/gu, '\ufffd'),
    `${Math.ceil(bytes / 1_000).toLocaleString('en')} kB`,
    lastSeen ?? 'logged out'
  ]);
  rows.unshift(['USERNAME', 'EMAIL', 'STORED', 'LAST SEEN']);
  const widths = [0, 1, 2].map((at) =>
    rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0)
  );
  return rows
    .map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '))
    .join('\n');
}

export async function listUsers(flags: DatabaseLocation & { json?: boolean }): Promise<void> {
  const users = await withServices(flags, ({ database }) => database.read(listed));
  if (flags.json) console.log(JSON.stringify(users, null, 2));
  else console.log(users.length ? table(users) : 'There are no accounts.');
}

/** 79 random bits, without the letters and digits that are mistaken for each other. */
function readablePassword(): string {
  const signs = 'abcdefghjkmnpqrstuvwxyz23456789';
  const group = (): string =>
    Array.from({ length: 4 }, () => signs[randomInt(signs.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

export function resetPassword(name: string, place: DatabaseLocation): Promise<void> {
  return withServices(place, async (services) => {
    const { id, username } = await requireUser(services, name);
    const password = readablePassword();
    await changePassword(services, id, password);
    console.log(`The new password of ${username} is ${password}`);
    console.log('Its devices are logged out, and keep their edits until they log in again.');
  });
}

export async function invite(
  flags: DatabaseLocation & { origin?: string; days: number }
): Promise<void> {
  const { origin = '', days } = flags;
  const token = await withServices(flags, ({ database }) => createSignUpInvitation(database, days));
  console.log(`${origin}/signup?invitation=${token}`);
  const hint = origin ? '' : ' Put the server’s address in front, or give it with --origin.';
  console.error(`One person can sign up with this link, within ${counted(days, 'day')}.${hint}`);
}
