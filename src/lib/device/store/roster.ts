// Loaded only by devices whose account has shared spaces.
import type { SpaceId } from '$lib/model/record';
import type { Roster } from '$lib/model/roster';
import { inSpace, type KnownSpace, type Store } from './store';

const entriesOf = (store: Store, space: SpaceId): ReturnType<Store['outbox']['toCollection']> =>
  store.outbox.where('[space+status]').between(...inSpace(space));

/** Erases all but the edits that were never accepted, and the name if there are none. */
async function drop(store: Store, space: KnownSpace): Promise<KnownSpace> {
  const all = inSpace(space.id);
  await store.chunks
    .where('[space+n]')
    .between(...all)
    .delete();
  await store.log
    .where('[space+seq]')
    .between(...all)
    .delete();
  await store.missing
    .where('[space+id]')
    .between(...all)
    .delete();
  await store.spaces.delete(space.id);
  const name = (await entriesOf(store, space.id).count()) ? space.name : '';
  return { ...space, name, members: [], lost: 'left' };
}

/** A tab can edit and download a space without the list, if the browser has cleared its storage. */
async function unlisted(
  store: Store,
  listed: readonly SpaceId[],
  { left }: Roster
): Promise<KnownSpace[]> {
  const spaces: KnownSpace[] = [];
  for (const { id, replies } of await store.spaces.toArray()) {
    if (listed.includes(id)) continue;
    // One that has been left counts even while it is empty, since a download may be under way.
    const matters = replies > 0 || left.some((space) => space.id === id);
    if (!matters && !(await entriesOf(store, id).count())) continue;
    spaces.push({ id, name: 'A shared space', role: 'editor', owner: '', joined: 0, members: [] });
  }
  return spaces;
}

/**
 * Takes in the server's list. A space is dropped only on a notice that is newer than the membership
 * that the device knows: a server that was restored from a backup may have an older one, or none.
 */
export function storeRoster(store: Store, personal: SpaceId, roster: Roster): Promise<void> {
  return store.writing(async () => {
    const before = (await store.roster.get(0))?.spaces ?? [];
    const others = await unlisted(store, [personal, ...before.map(({ id }) => id)], roster);
    const spaces: KnownSpace[] = [...roster.spaces];
    for (const space of [...before, ...others]) {
      if (roster.spaces.some(({ id }) => id === space.id)) continue;
      const hasLeft = roster.left.some(({ id, at }) => id === space.id && at > space.joined);
      if (space.lost === 'left') spaces.push(space);
      else spaces.push(hasLeft ? await drop(store, space) : { ...space, lost: 'unknown' });
    }
    await store.roster.put({ token: roster.token, spaces }, 0);
  });
}

/** Gives up a space that the account is not in, with whatever was waiting to be sent to it. */
export function forgetSpace(store: Store, id: SpaceId): Promise<void> {
  return store.writing(async () => {
    const roster = await store.roster.get(0);
    const space = roster?.spaces.find((one) => one.id === id);
    if (!roster || !space?.lost) return;
    await entriesOf(store, id).delete();
    const dropped = await drop(store, space);
    const spaces = roster.spaces.map((one) => (one === space ? dropped : one));
    await store.roster.put({ ...roster, spaces }, 0);
  });
}
