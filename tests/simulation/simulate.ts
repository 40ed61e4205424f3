import assert from 'node:assert/strict';
import { asSeenBy } from '$lib/server/sync/anonymity';
import { overWire, type Member } from '../support/backend';
import { schema } from '../support/school';
import {
  converged,
  diskOf,
  isExplained,
  nothingLost,
  purgedIsErased,
  shutOut
} from './checks/devices';
import { definitionsAreSound, sameSchema, tallyOfDefinitions } from './checks/definitions';
import { filesOnDisk, noFileLost, serverHasItsFiles } from './checks/files';
import { noOwnValueLost } from './checks/own-values';
import { onlyPurgesRefuse } from './checks/refusals';
import { eachLandedOnce, latestWritesStand } from './checks/effects';
import { keysAreUnique, nothingDangles, type Records } from './checks/integrity';
import { movedOnlyOnceCopied, pagesAreListed } from './checks/sharing';
import type { Device } from './device';
import type { History } from './history';
import { Server, SHARED, type Accounts } from './server';
import { World } from './world';

/** Returns what is left in its outbox. */
async function checkDevice(
  { server, tasks, accounts }: World,
  device: Device,
  space: string,
  records: Records
) {
  const disk = await tasks.finish(diskOf(device.tab(0).store, space));
  const isGuest = space === SHARED && device.member === accounts.members[1];
  const promised = (witnesses: Map<string, string>) =>
    [...witnesses.keys()]
      .filter((id) => witnesses.get(id) === space)
      .filter((id) => !(isGuest && device.wasDismissed && server.acknowledged.has(id)));
  const [saved, copied] = [promised(device.saved), promised(device.copied)];
  if (isGuest && !server.guestRole) {
    shutOut(records, device, space, disk, [...saved, ...copied]);
    return [];
  }

  const { id } = device.member.account;
  const seen = [...records.values()].map((one) => overWire(asSeenBy(schema, id, one)));
  converged(
    space === SHARED ? new Map(seen.map((one) => [one.id, one])) : records,
    device,
    space,
    disk
  );
  sameSchema(records, device, space);
  for (const entry of disk.outbox) {
    const isHeldBack = isGuest && server.guestRole === 'viewer' && entry.status === 'held';
    assert(
      isHeldBack || isExplained(records, entry),
      `${entry.id} is ${entry.status}, for no good reason.`
    );
  }
  nothingLost(records, disk, { saved, copied });
  purgedIsErased(records, disk);
  if (device.fileTransport) {
    // What the server had confirmed went with the space.
    if (isGuest && device.wasDismissed) device.attached.clear();
    const held = await tasks.finish(filesOnDisk(device, space));
    noFileLost(records, device, space, held, disk, !isGuest || server.guestRole !== 'viewer');
  }
  return disk.outbox;
}

async function check(world: World, owner: Member, space: string) {
  const { server, devices } = world;
  const all = await server.backend.records(owner, space);
  const records = new Map(all.map((record) => [record.id, record]));
  const journal = [...server.journal.values()].filter((landed) => landed.space === space);

  // Devices must equal the server, so this speaks for them too.
  const { username } = owner.account;
  for (const { id } of all)
    assert(space === SHARED || id.startsWith(username), `${username} has ${id}.`);
  keysAreUnique(records);
  nothingDangles(records);
  definitionsAreSound(records);
  const values = noOwnValueLost(records, journal);
  const refusedByPurge = onlyPurgesRefuse(
    records,
    server.stopped.filter((one) => one.space === space)
  );
  latestWritesStand(records, journal);
  eachLandedOnce(records, journal);
  movedOnlyOnceCopied(server, journal);
  await pagesAreListed(server, space, records);

  const stopped = [];
  const present = devices.filter(({ spaces }) => spaces.includes(space));
  for (const device of present) stopped.push(...(await checkDevice(world, device, space, records)));
  const tally = {
    accepted: journal.length,
    shared: space === SHARED ? journal.length : 0,
    resent: journal.filter(({ resent }) => resent).length,
    refused: stopped.filter(({ status }) => status === 'refused').length,
    held: stopped.filter(({ status }) => status === 'held').length,
    forbidden: stopped.filter(({ refusal }) => refusal?.code === 'forbidden').length,
    dismissed: present.filter(({ wasDismissed }) => space === SHARED && wasDismissed).length,
    merged: all.filter(({ state }) => state === 'merged').length,
    purged: all.filter(({ state }) => state === 'purged').length,
    moved: all.filter(({ moved }) => moved).length,
    published: all.filter(({ published }) => published).length,
    reviewed: all.filter(({ reviews }) => reviews).length,
    files: await serverHasItsFiles(server, space, records),
    ...tallyOfDefinitions(records, journal, server),
    ...values,
    refusedByPurge
  };
  return { tally, all };
}

/** Plays a history, lets it heal and checks the promises. Returns what came of it, by space. */
export async function simulate(accounts: Accounts, history: History) {
  const server = await Server.start(accounts, history.pageRecords, history.guestRole);
  const world = new World(accounts, server, history);
  try {
    await world.play();
    await world.heal();
    if (world.faults.length) throw world.faults[0];
    const results = [];
    for (const one of accounts.members) results.push(await check(world, one, one.account.space));
    if (history.guestRole) results.push(await check(world, accounts.members[0], SHARED));
    return { tallies: results.map(({ tally }) => tally), records: results.map(({ all }) => all) };
  } finally {
    await world.close();
  }
}
