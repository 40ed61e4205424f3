import { createHash } from 'node:crypto';
import { openAsBlob } from 'node:fs';
import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Hash } from '$lib/model/files/attachment';
import { sizeProblem } from '$lib/model/files/sizes';
import { partsOf } from '../http/guards';
import { ApiError } from './errors';

function requireAtMost(size: number, largest: number): void {
  const problem = sizeProblem(size, largest);
  if (problem) throw new ApiError(413, problem);
}

async function write(request: Request, path: string, largest: number): Promise<Hash> {
  const digest = createHash('sha256');
  const file = await open(path, 'wx', 0o600);
  let size = 0;
  try {
    for await (const part of partsOf(request)) {
      requireAtMost((size += part.length), largest);
      digest.update(part);
      await file.appendFile(part);
    }
    return digest.digest('hex');
  } finally {
    await file.close();
  }
}

/** An attachment names its hash before any byte is stored, so the body waits in a temporary file. */
export async function withSpooled<T>(
  request: Request,
  largest: number,
  use: (blob: Blob, hash: Hash) => Promise<T>
): Promise<T> {
  requireAtMost(Number(request.headers.get('content-length')), largest);
  const folder = await mkdtemp(join(tmpdir(), 'satchel-upload-'));
  try {
    const path = join(folder, 'body');
    const hash = await write(request, path, largest);
    return await use(await openAsBlob(path), hash);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
