import type { AccountId } from '$lib/model/record';
import type { FileDatabase, HeldFile } from './file-database';

/** What files may take that nobody has asked to keep, and that the server has too. */
export const BUDGET_BYTES = 200_000_000;

const isSpare = ({ state, isKept }: HeldFile): boolean => state === 'sent' && !isKept;

const lastUse = ({ time, opened = time }: HeldFile): number => Math.max(time, opened);

/** What an account's files take on the device. Copies in several spaces share their bytes. */
export async function bytesHeld(database: FileDatabase, account: AccountId): Promise<number> {
  const sizes = new Map(
    (await database.filesOf(account).toArray()).map(({ blob, size }) => [blob, size])
  );
  return [...sizes.values()].reduce((sum, size) => sum + size, 0);
}

/** Drops spare files until they fit, the least recently used first. Returns those. */
export async function trim(
  database: FileDatabase,
  account: AccountId,
  budget: number
): Promise<HeldFile[]> {
  const spare = (await database.filesOf(account).toArray()).filter(isSpare);
  let total = 0;
  const over = spare
    .sort((a, b) => lastUse(b) - lastUse(a))
    .filter(({ size }) => (total += size) > budget);
  if (over.length) await database.drop(over);
  return over;
}
