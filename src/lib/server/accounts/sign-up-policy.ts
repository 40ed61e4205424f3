import type { Database, Work } from '../database/database';
import { Rejection } from '../rejection';
import { digestOf, newToken } from './tokens';

/** Who may sign up: anyone, those with a link from the operator, or nobody. */
export const SIGN_UP_MODES = ['open', 'invite', 'closed'] as const;

export type SignUpMode = (typeof SIGN_UP_MODES)[number];

/** Returns a token that lets one person sign up. */
export async function createSignUpInvitation(database: Database, days: number): Promise<string> {
  const token = newToken();
  const now = Date.now();
  await database.write(async (db) => {
    await db.deleteFrom('sign_up_invitations').where('expires', '<=', now).execute();
    const row = { id: digestOf(token), expires: now + days * 86_400_000 };
    await db.insertInto('sign_up_invitations').values(row).execute();
  });
  return token;
}

/**
 * Turns away those who may not sign up. Returns the work that uses up the invitation, for the
 * transaction that makes the account: a taken username then leaves it good for another try.
 */
export function checkSignUp(mode: SignUpMode, token?: string): Work<void> | undefined {
  if (mode === 'open') return undefined;
  if (mode === 'closed') throw new Rejection('FORBIDDEN', 'This server takes no new accounts.');
  if (!token) {
    const message = 'Signing up here takes an invitation. Ask whoever runs this server for a link.';
    throw new Rejection('FORBIDDEN', message);
  }
  return async (db) => {
    const { numDeletedRows } = await db
      .deleteFrom('sign_up_invitations')
      .where('id', '=', digestOf(token))
      .where('expires', '>', Date.now())
      .executeTakeFirstOrThrow();
    if (numDeletedRows) return;
    throw new Rejection(
      'FORBIDDEN',
      'This invitation has been used or has expired. Ask for a new one.'
    );
  };
}
