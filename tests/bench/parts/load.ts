import { execFile } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { startPostgres } from '../../../scripts/postgres.js';
import { TestServer } from '../../support/server';
import { RemoteAccount } from '../account';
import { Device } from '../device';
import { percentile } from '../statistics';

const ACCOUNTS = 500;
const SECONDS = 10;

/**
 * Offers mutations at a steady rate, whether or not the server keeps up. Each push is timed from
 * when it was due, so a backlog counts against the server.
 */
async function offer(devices: Device[], { offered, perPush = 1, pulls = false }, seconds: number) {
  for (const device of devices) device.follows = pulls;
  const start = performance.now();
  const answers = [];
  while (answers.length * perPush < offered * seconds) {
    const due = start + (answers.length * perPush * 1_000) / offered;
    if (due > performance.now()) await pause(due - performance.now());
    const device = devices[(answers.length * 7) % devices.length];
    answers.push(device.push(perPush).then(() => performance.now() - due));
  }
  const times = await Promise.all(answers);
  const taken = (times.length * perPush) / ((performance.now() - start) / 1_000);
  await Promise.all(devices.map(({ idle }) => idle));
  return { offered, perPush, pulls, taken, p99: percentile(times, 99) };
}

async function residentMb(pid: number) {
  const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)]);
  return (Number(stdout) * 1_024) / 1e6;
}

async function loaded(args: string[], loads: object[]) {
  const server = await TestServer.start({ args: ['--proxies', '1', ...args] });
  const devices: Device[] = [];
  let sampler;
  try {
    while (devices.length < 2 * ACCOUNTS) {
      const pair = await Promise.all([0, 1].map(() => RemoteAccount.signUp(server.url)));
      devices.push(...[...pair, ...pair].map((account) => new Device(account)));
      await Promise.all(devices.slice(-4).map((device) => device.connect()));
    }
    let memoryMb = 0;
    const sample = async () => (memoryMb = Math.max(await residentMb(server.pid), memoryMb));
    sampler = setInterval(sample, 1_000);

    // Lets the JIT compiler warm up, and every device open its connection.
    await offer(devices, { offered: 200, pulls: true }, 6);
    const results = [];
    for (const load of loads) {
      memoryMb = 0;
      results.push({ ...(await offer(devices, load, SECONDS)), memoryMb });
    }
    return results;
  } finally {
    clearInterval(sampler);
    await Promise.all(devices.map((device) => device.close()));
    await server.dispose();
  }
}

export const sqlite = () =>
  loaded([], [{ offered: 1_000 }, { offered: 500, pulls: true }, { offered: 1_000, pulls: true }]);

export const postgres = async () =>
  loaded(
    ['--database-url', await startPostgres()],
    [{ offered: 1_000, perPush: 10 }, { offered: 200 }, { offered: 400 }]
  );
