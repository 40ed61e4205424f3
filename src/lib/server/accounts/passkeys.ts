import type { AccountId } from '$lib/model/record';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { requireValid } from './accounts';

export interface Passkey {
  readonly id: string;
  readonly name: string;
  readonly created: number;
  readonly used: number | null;
}

export const passkeysOf = ({ database }: Services, account: AccountId): Promise<Passkey[]> =>
  database.alone((db) =>
    db
      .selectFrom('passkeys')
      .select(['id', 'name', 'created', 'used'])
      .where('account', '=', account)
      .orderBy('created')
      .execute()
  );

export async function renamePasskey(
  { database }: Services,
  account: AccountId,
  { id, name }: Pick<Passkey, 'id' | 'name'>
): Promise<void> {
  requireValid('name', name);
  const { numUpdatedRows } = await database.write((db) =>
    db
      .updateTable('passkeys')
      .set({ name })
      .where((where) => where.and({ id, account }))
      .executeTakeFirstOrThrow()
  );
  if (!numUpdatedRows) throw new Rejection('NOT_FOUND', 'This passkey has been removed.');
}

export async function removePasskey(
  { database }: Services,
  account: AccountId,
  id: string
): Promise<void> {
  await database.write((db) =>
    db
      .deleteFrom('passkeys')
      .where((where) => where.and({ id, account }))
      .execute()
  );
}
