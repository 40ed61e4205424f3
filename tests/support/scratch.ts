import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { TestServer, type ServerOptions } from './server';

/** An empty folder that lasts until the end of the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'satchel-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A server that lasts until the end of the test. */
export async function scratchServer(options?: ServerOptions) {
  const server = await TestServer.start(options);
  onTestFinished(() => server.dispose());
  return server;
}
