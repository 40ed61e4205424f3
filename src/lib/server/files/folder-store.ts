import { mkdir, open, readdir, rm, writeFile, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isKey, type ByteRange, type Bytes, type FileStore } from './file-store';

const READ_BYTES = 64 * 1_024;

function unlessAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

/** Makes the names in a folder survive a power cut. Windows cannot open one. */
async function flush(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

function streamOf(handle: FileHandle, { start, end }: ByteRange): ReadableStream<Uint8Array> {
  let position = start;
  return new ReadableStream({
    async pull(queue) {
      const buffer = new Uint8Array(Math.min(READ_BYTES, end - position));
      let count = 0;
      try {
        ({ bytesRead: count } = await handle.read({ buffer, position }));
      } finally {
        if (!count) await handle.close();
      }
      position += count;
      if (count) queue.enqueue(buffer.subarray(0, count));
      else queue.close();
    },
    cancel: () => handle.close()
  });
}

/** Each key is a file below one folder. */
export class FolderStore implements FileStore {
  constructor(readonly place: string) {}

  async put(key: string, _size: number, content: Bytes): Promise<void> {
    const file = join(this.place, key);
    const made = await mkdir(dirname(file), { recursive: true, mode: 0o700 });
    const handle = await open(file, 'w', 0o600);
    try {
      await writeFile(handle, content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await flush(dirname(file));
    if (made) await flush(dirname(made));
  }

  async get(
    key: string,
    range: ByteRange = { start: 0, end: Infinity }
  ): Promise<ReadableStream<Uint8Array> | undefined> {
    const handle = await open(join(this.place, key), 'r').catch(unlessAbsent);
    return handle && streamOf(handle, range);
  }

  delete(key: string): Promise<void> {
    return rm(join(this.place, key), { force: true });
  }

  async *list(): AsyncIterable<string> {
    const entries = await readdir(this.place, { withFileTypes: true }).catch(unlessAbsent);
    for (const { name } of entries?.filter(
      (entry) => entry.isDirectory() && entry.name.length === 2
    ) ?? []) {
      yield* (await readdir(join(this.place, name))).map((rest) => `${name}/${rest}`).filter(isKey);
    }
  }
}
