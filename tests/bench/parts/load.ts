import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { Agent, get } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { startPostgres } from '../../../src/tasks/postgres.js';
import { TestServer } from '../../support/server';
import { RemoteAccount } from '../account';
import { percentile } from '../statistics';

const ACCOUNTS = 500;
const SECONDS = 10;

/** One of an account's two devices, with a connection for requests and one for events. */
class Device {
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 1 });
  #stream;
  #seen = null;
  #pulled = 0;
  /** Whether it pulls what it is told of, as the app does. */
  follows = false;
  /** Its requests so far. Like the app, it makes one at a time. */
  idle: Promise<unknown> = Promise.resolve();

  constructor(private readonly account: RemoteAccount) {}

  connect() {
    const { url, headers } = this.account;
    return new Promise((resolve, reject) => {
      this.#stream = get(`${url}/api/events`, { headers, agent: false }, (response) => {
        if (response.statusCode !== 200) reject(new Error('An event stream was refused.'));
        response.setEncoding('utf8').on('data', (text) => {
          const seq = Number(/.*"seq":(\d+)/s.exec(text)?.[1]);
          if (this.follows && seq) this.idle = this.idle.then(() => this.#pull(seq));
          resolve(undefined);
        });
      }).on('error', reject);
    });
  }

  push() {
    const id = randomUUID();
    const ops = [{ op: 'create', id, kind: 'song', fields: { name: `Song ${id}`, year: 2026 } }];
    return (this.idle = this.idle.then(async () => {
      this.#seen = (await this.account.push(ops, { seen: this.#seen }, this.#agent)).head;
      if (!this.follows) this.#pulled = this.#seen.seq;
    }));
  }

  async #pull(seq: number) {
    if (seq <= this.#pulled) return;
    const { space } = this.account.details;
    const input = { space, seen: this.#seen, after: { seq: this.#pulled } };
    const reply = await this.account.call('sync.pull', input, {
      method: 'GET',
      agent: this.#agent
    });
    [this.#seen, this.#pulled] = [reply.head, reply.head.seq];
  }

  async close() {
    this.follows = false;
    await this.idle.catch(() => {});
    this.#stream?.destroy();
    this.#agent.destroy();
  }
}

/**
 * Offers pushes of one mutation at a steady rate, whether or not the server keeps up. Each is
 * timed from when it was due, so a backlog counts against the server.
 */
async function offer(devices: Device[], perSecond: number, seconds: number) {
  const start = performance.now();
  const answers = [];
  while (answers.length < perSecond * seconds) {
    const due = start + (answers.length * 1_000) / perSecond;
    if (due > performance.now()) await pause(due - performance.now());
    const device = devices[(answers.length * 7) % devices.length];
    answers.push(device.push().then(() => performance.now() - due));
  }
  const times = await Promise.all(answers);
  const taken = times.length / ((performance.now() - start) / 1_000);
  await Promise.all(devices.map(({ idle }) => idle));
  return { offered: perSecond, taken, p99: percentile(times, 99) };
}

async function residentMb(pid: number) {
  const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)]);
  return (Number(stdout) * 1_024) / 1e6;
}

async function loaded(args: string[], rates: { alone: number; followed: number }) {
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

    await offer(devices, rates.alone / 2, 6);
    const alone = await offer(devices, rates.alone, SECONDS);
    for (const device of devices) device.follows = true;
    await offer(devices, rates.followed / 2, 4);
    const followed = await offer(devices, rates.followed, SECONDS);
    return { alone, followed, memoryMb };
  } finally {
    clearInterval(sampler);
    await Promise.all(devices.map((device) => device.close()));
    await server.dispose();
  }
}

export const sqlite = () => loaded([], { alone: 1_000, followed: 500 });

export const postgres = async () =>
  loaded(['--database-url', await startPostgres()], { alone: 300, followed: 200 });
