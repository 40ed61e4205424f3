import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from './postgres.js';
import { attempt, fail, findProgram, inRoot } from './run.js';

const INSTALLED = inRoot('node_modules/.cache/seaweedfs');

/** @returns {string} the program, from PATH or else from conda-forge */
function weed() {
  const own = join(INSTALLED, 'bin/weed');
  const find = () => findProgram(['weed']) ?? (existsSync(own) ? own : undefined);
  const conda = findProgram(['micromamba', 'mamba', 'conda']);
  if (!find() && conda) {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    attempt(conda, ['create', '--yes', '--quiet', '--prefix', INSTALLED, ...channel, 'seaweedfs']);
  }
  return (
    find() ?? fail('This needs SeaweedFS. Put "weed" on PATH, or micromamba to install it with.')
  );
}

/**
 * Starts a throwaway SeaweedFS on loopback, with one bucket. It goes, with its data, when this
 * process exits.
 * @returns {Promise<{ url: string, accessKeyId: string, secretAccessKey: string }>}
 */
export async function startSeaweedFs() {
  const program = weed();
  const folder = mkdtempSync(join(tmpdir(), 'satchel-seaweedfs-'));
  const keys = { accessKeyId: 'satchel', secretAccessKey: randomBytes(20).toString('hex') };
  const credentials = [{ accessKey: keys.accessKeyId, secretKey: keys.secretAccessKey }];
  const identities = [
    { name: 'satchel', credentials, actions: ['Admin', 'Read', 'Write', 'List'] }
  ];
  writeFileSync(join(folder, 's3.json'), JSON.stringify({ identities }));

  const ports = new Set();
  while (ports.size < 8) ports.add(await freePort());
  const flags = ['s3', 'master', 'volume', 'filer']
    .flatMap((part) => [`${part}.port`, `${part}.port.grpc`])
    .map((flag, index) => `-${flag}=${[...ports][index]}`);
  const settings = `server -dir=. -ip=127.0.0.1 -s3 -s3.config=s3.json -s3.port.iceberg=0
    -s3.localSocket=s3.sock -filer.localSocket=filer.sock -master.telemetry=false
    -master.volumeSizeLimitMB=100 -volume.max=20 -volume.minFreeSpace=100MiB`;
  const server = spawn(program, [...settings.split(/\s+/), ...flags], {
    cwd: folder,
    stdio: 'ignore'
  });
  server.unref();
  process.once('exit', () => {
    server.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  const { AwsClient } = await import('aws4fetch');
  const client = new AwsClient({ ...keys, service: 's3', region: 'us-east-1', retries: 0 });
  const url = `http://127.0.0.1:${[...ports][0]}/satchel`;
  for (let tries = 0; tries < 240 && server.exitCode === null; tries++) {
    await client.fetch(url, { method: 'PUT' }).catch(() => undefined);
    // It takes buckets some time before it has anywhere to put their objects.
    const stored = await client
      .fetch(`${url}/ready`, { method: 'PUT', body: 'ready' })
      .catch(() => undefined);
    if (stored?.ok) return { url, ...keys };
    await pause(500);
  }
  return fail('SeaweedFS did not start.');
}
