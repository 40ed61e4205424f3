import type { AccountId } from '$lib/model/record';
import type { FileDatabase, HeldFile } from './file-database';

/** What files may take that nobody has asked to keep, and that the server has too. */
export const BUDGET_BYTES = 200_000_000;

const isSpare = ({ state, isKept }: HeldFile): boolean => state === 'sent' && !isKept;

/** Copies in several spaces share their bytes. */
const sizeOf = (files: readonly HeldFile[]): number =>
  [...new Map(files.map(({ blob, size }) => [blob, size])).values()].reduce((a, b) => a + b, 0);

export interface DeviceUsage {
  readonly bytes: number;
  /** What `trim` can free. */
  readonly spare: number;
}

export async function usageOf(database: FileDatabase, account: AccountId): Promise<DeviceUsage> {
  const files = await database.filesOf(account).toArray();
  const bytes = sizeOf(files);
  return { bytes, spare: bytes - sizeOf(files.filter((file) => !isSpare(file))) };
}

/** Drops spare files until they fit, the least recently used first. Returns those. */
export async function trim(
  database: FileDatabase,
  account: AccountId,
  budget: number
): Promise<HeldFile[]> {
  const spare = (await database.filesOf(account).toArray()).filter(isSpare);
  let total = 0;
  const over = spare.sort((a, b) => b.time - a.time).filter(({ size }) => (total += size) > budget);
  if (over.length) await database.drop(over);
  return over;
}
