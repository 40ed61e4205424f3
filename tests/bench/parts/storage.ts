import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { TestServer } from '../../support/server';
import { RemoteAccount } from '../account';
import { library } from '../library';

const SONGS = 100_000;

const bytesIn = (folder: string) =>
  readdirSync(folder, { recursive: true }).reduce(
    (sum, name) => sum + statSync(join(folder, name)).size,
    0
  );

/** The data folder of a server with one library, in kB for each song. */
export async function storage() {
  const server = await TestServer.start({ args: ['--proxies', '1'] });
  try {
    await RemoteAccount.signUp(server.url, library(SONGS), 500);
    const runningKb = bytesIn(server.data) / SONGS / 1_000;
    await server.stop();
    return { runningKb, stoppedKb: bytesIn(server.data) / SONGS / 1_000 };
  } finally {
    await server.dispose();
  }
}
