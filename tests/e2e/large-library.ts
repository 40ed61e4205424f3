import { expect, type Page } from '@playwright/test';
import { made } from './steps';

/** More songs than a startup cache holds. */
export function largeLibrary() {
  const artist = made('artist', { name: 'Adele' });
  const song = (_, n: number) => made('song', { name: `Song ${n}`, artist: artist.id });
  return [artist, ...Array.from({ length: 4_100 }, song)];
}

/** Until the account's personal space has a startup cache that is as new as its records. */
export function untilCached(page: Page) {
  const isCurrent = async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const { id, space } = JSON.parse(localStorage['satchel:account']).account;
    const database = await result(indexedDB.open(`satchel-${id}`));
    const read = (table, key) => result(database.transaction(table).objectStore(table).get(key));
    const [cache, state] = [await read('chunks', [space, 0]), await read('spaces', space)];
    database.close();
    return cache?.stamp.endsWith(`${state.epoch},${state.replies}`);
  };
  return expect.poll(() => page.evaluate(isCurrent)).toBe(true);
}
