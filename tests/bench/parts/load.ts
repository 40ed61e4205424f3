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
 * when it was due until it is answered and both devices have it, so a backlog counts.
 */
async function offer(devices: Device[], { offered, perPush = 1 }, seconds: number) {
  const start = performance.now();
  const answers = [];
  while (answers.length * perPush < offered * seconds) {
    const due = start + (answers.length * perPush * 1_000) / offered;
    if (due > performance.now()) await pause(due - performance.now());
    const at = (answers.length * 7) % devices.length;
    const twin = devices[at ^ 2];
    answers.push(
      devices[at].push(perPush).then((seq) => ({ due, twin, seq, end: performance.now() }))
    );
  }
  const pushes = await Promise.all(answers);
  const hasArrived = ({ twin, seq }) => twin.received[seq];
  for (let waits = 0; !pushes.every(hasArrived); waits++) {
    if (waits > 600) throw new Error('A push has not reached the second device.');
    await pause(100);
  }
  const ends = pushes.map(({ twin, seq, end }) => Math.max(end, twin.received[seq]));
  const taken = (pushes.length * perPush) / ((Math.max(...ends) - start) / 1_000);
  const times = ends.map((end, at) => end - pushes[at].due);
  return { offered, perPush, taken, p99: percentile(times, 99) };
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
      // An account's two devices are two places apart.
      devices.push(...[...pair, ...pair].map((account) => new Device(account)));
      await Promise.all(devices.slice(-4).map((device) => device.connect()));
    }
    let memoryMb = 0;
    const sample = async () => (memoryMb = Math.max(await residentMb(server.pid), memoryMb));
    sampler = setInterval(sample, 1_000);

    // Lets the JIT compiler warm up, and every device open its connection.
    await offer(devices, { offered: 400 }, 8);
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

const LOADS = [{ offered: 500 }, { offered: 1_000 }, { offered: 1_000, perPush: 10 }];

export const sqlite = () => loaded([], LOADS);

export const postgres = async () => loaded(['--database-url', await startPostgres()], LOADS);
