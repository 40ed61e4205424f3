import { isKey, type FileStore } from '$lib/server/files/file-store';

/** For tests in which nothing may wait for a disk. `stores.test.ts` holds it to the real ones. */
export class MemoryStore implements FileStore {
  readonly place = 'memory';

  constructor(readonly objects = new Map<string, Buffer>()) {}

  async put(key, _size, content) {
    const parts = [];
    for await (const part of content) parts.push(part);
    this.objects.set(key, Buffer.concat(parts));
  }

  async get(key, range?) {
    const bytes = this.objects.get(key)?.subarray(range?.start, range?.end);
    return bytes && ReadableStream.from([bytes]);
  }

  async delete(key) {
    this.objects.delete(key);
  }

  async *list() {
    yield* [...this.objects.keys()].filter(isKey);
  }
}
