import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../support/scratch';

/** Firefox plays nothing without an output. This one is silent, and serves the test's next browsers. */
export async function startSoundCard(): Promise<void> {
  const home = scratchFolder();
  const socket = join(home, 'socket');
  const modules = [
    'module-null-sink',
    `module-native-protocol-unix auth-anonymous=1 socket=${socket}`
  ];
  const args = ['-n', '--exit-idle-time=-1', ...modules.flatMap((one) => ['--load', one])];
  const env = { PATH: process.env.PATH, HOME: home, XDG_RUNTIME_DIR: home };
  const server = spawn('pulseaudio', args, { env, stdio: 'ignore' });
  const exited = once(server, 'exit');
  vi.stubEnv('PULSE_SERVER', `unix:${socket}`);
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    server.kill();
    await exited;
  });
  await expect.poll(() => existsSync(socket)).toBe(true);
}
