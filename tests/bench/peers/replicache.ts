import { Replicache } from 'replicache';

const songs = async (tx) => (await tx.scan({ prefix: 'song/' }).toArray()).length;

/** It pulls as it starts. The songs can be queried before they are stored. */
export function firstSync(pullURL) {
  const replicache = new Replicache({ name: 'bench', pullURL, pullInterval: null });
  return new Promise((resolve) => replicache.subscribe(songs, (count) => count && resolve(count)));
}

/** It stores when the page is idle, within about a second, and has no way to wait for that. */
export const settle = () => new Promise((resolve) => setTimeout(resolve, 4_000));

export const open = () => new Replicache({ name: 'bench', pullInterval: null }).query(songs);
