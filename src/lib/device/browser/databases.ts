// A suspended tab holds up the deletion of a database, and opening one waits for its deletion.
// So from a logout until that is done, the account's usual name has a substitute.
import Dexie from 'dexie';
import { v4 as randomId } from 'uuid';
import { Remembered } from './remembered';

interface Substitute {
  readonly name: string;
  /** Someone has logged in again, and it stays until the next logout. */
  readonly isInUse: boolean;
}

/** By usual name. */
const substitutes = new Remembered<Record<string, Substitute>>('satchel:databases');

const substituteFor = (usual: string): Substitute | undefined => substitutes.get()?.[usual];

function setSubstitute(usual: string, substitute: Substitute | undefined): void {
  const all = Object.entries(substitutes.get() ?? {}).filter(([name]) => name !== usual);
  if (substitute) all.push([usual, substitute]);
  substitutes.set(all.length ? Object.fromEntries(all) : undefined);
}

export const databaseName = (usual: string): string => substituteFor(usual)?.name ?? usual;

/** Call it on logging in, before the database is opened. */
export function claimDatabase(usual: string): void {
  const substitute = substituteFor(usual);
  if (substitute) setSubstitute(usual, { ...substitute, isInUse: true });
}

/** Call it on logging out. The database is then one for `deleteAbandoned`. */
export function abandonDatabase(usual: string): void {
  setSubstitute(usual, { name: `${usual}.${randomId()}`, isInUse: false });
}

/** The account's databases other than the one that it now has. */
export async function earlierDatabases(usual: string): Promise<string[]> {
  const names = await Dexie.getDatabaseNames();
  return names.filter((name) => name.split('.')[0] === usual && name !== databaseName(usual));
}

/** Takes as long as any tab that has one open stays suspended. */
export async function deleteAbandoned(): Promise<void> {
  const deleteFor = async (usual: string, substitute: string): Promise<void> => {
    const isVacant = (): boolean => {
      const now = substituteFor(usual);
      return now?.name === substitute && !now.isInUse;
    };
    if (!isVacant()) return;
    // A browser need not list a database whose deletion has begun, and that must be waited for.
    const names = new Set([usual, ...(await earlierDatabases(usual))]);
    names.delete(databaseName(usual));
    await Promise.all([...names].map((name) => Dexie.delete(name)));
    if (isVacant()) setSubstitute(usual, undefined);
  };
  const all = Object.entries(substitutes.get() ?? {});
  await Promise.all(all.map(([usual, { name }]) => deleteFor(usual, name)));
}
