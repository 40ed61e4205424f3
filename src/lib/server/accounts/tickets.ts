// Secrets that work once: reset links and passkeys' challenges. Any server can redeem one.
import type { AccountId } from '$lib/model/record';
import type { Queries, TicketRow } from '../database/tables';
import { digestOf } from './tokens';

export interface Ticket {
  readonly purpose: TicketRow['purpose'];
  readonly secret: string;
}

export async function issueTicket(
  db: Queries,
  { purpose, secret }: Ticket,
  account: AccountId | null,
  { now, lasts }: { now: number; lasts: number }
): Promise<void> {
  await db.deleteFrom('tickets').where('expires', '<=', now).execute();
  const row = { id: digestOf(secret), purpose, account, expires: now + lasts };
  await db.insertInto('tickets').values(row).execute();
}

export const findTicket = (
  db: Queries,
  { purpose, secret }: Ticket,
  now: number
): Promise<TicketRow | undefined> =>
  db
    .selectFrom('tickets')
    .selectAll()
    .where((where) => where.and({ id: digestOf(secret), purpose }))
    .where('expires', '>', now)
    .executeTakeFirst();

/** Uses it up, inside a `write`. Of two requests with one ticket, only one gets it. */
export async function redeemTicket(
  db: Queries,
  ticket: Ticket,
  now: number
): Promise<TicketRow | undefined> {
  const row = await findTicket(db, ticket, now);
  if (row) await db.deleteFrom('tickets').where('id', '=', row.id).execute();
  return row;
}
