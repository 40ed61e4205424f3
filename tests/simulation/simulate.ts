import assert from 'node:assert/strict';
import type { Member } from '../support/backend';
import { converged, diskOf, nothingLost, purgedIsErased } from './checks/devices';
import { eachLandedOnce, latestWritesStand } from './checks/effects';
import { keysAreUnique, nothingDangles } from './checks/integrity';
import type { History } from './history';
import { Server, type Accounts } from './server';
import { World } from './world';

async function check({ server, devices, tasks }: World, member: Member) {
  const { id: author, space, username } = member.account;
  const stored = await server.backend.records(member);
  const records = new Map(stored.map((record) => [record.id, record]));
  const journal = [...server.journal.values()].filter((landed) => landed.space === space);

  // Devices must equal the server, so this speaks for them too.
  for (const id of records.keys()) assert(id.startsWith(username), `${username} has ${id}.`);
  keysAreUnique(records);
  nothingDangles(records);
  latestWritesStand(records, journal);
  eachLandedOnce(records, journal, author);

  const stopped = [];
  for (const device of devices.filter((one) => one.member === member)) {
    const disk = await tasks.finish(diskOf(device.tab(0).store));
    converged(records, device, disk);
    nothingLost(records, device, disk);
    purgedIsErased(records, disk);
    stopped.push(...disk.outbox);
  }
  const all = [...records.values()];
  return {
    accepted: journal.length,
    resent: journal.filter(({ resent }) => resent).length,
    refused: stopped.filter(({ status }) => status === 'refused').length,
    held: stopped.filter(({ status }) => status === 'held').length,
    merged: all.filter(({ state }) => state === 'merged').length,
    purged: all.filter(({ state }) => state === 'purged').length,
    reviewed: all.filter(({ reviews }) => reviews).length
  };
}

/** Plays a history, lets it heal and checks the promises. Returns what came of it, by account. */
export async function simulate(accounts: Accounts, history: History) {
  const world = new World(accounts, await Server.start(accounts, history.pageRecords), history);
  try {
    await world.play();
    await world.heal();
    if (world.faults.length) throw world.faults[0];
    const tallies = [];
    for (const member of accounts.members) tallies.push(await check(world, member));
    const records = accounts.members.map((one) => world.server.backend.records(one));
    return { tallies, records: await Promise.all(records) };
  } finally {
    await world.close();
  }
}
