import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { newKey, type FileStore } from '$lib/server/files/file-store';
import { hashOf, noise } from './files';
import { times } from './operations';

/** What every kind of store must do. @param many is more keys than it lists at once. */
export function testStore(name: string, open: () => FileStore | Promise<FileStore>, many = 20) {
  test(`${name} gives back what it was given, whole or by range`, async () => {
    const store = await open();
    for (const bytes of [noise(0), noise(700_000)]) {
      const key = newKey();
      await store.put(key, bytes.length, [bytes.subarray(0, 5), bytes.subarray(5)]);
      expect(hashOf(await buffer(await store.get(key)))).toBe(hashOf(bytes));
      if (bytes.length)
        expect(await buffer(await store.get(key, { start: 65_530, end: 65_540 }))).toEqual(
          bytes.subarray(65_530, 65_540)
        );
      await (await store.get(key)).cancel();
      for (let count = 2; count--;) await store.delete(key);
      expect(await store.get(key)).toBeUndefined();
    }
  });

  test(`${name} lists all of its own keys, and no other`, async () => {
    const store = await open();
    const keys = times(many, newKey);
    for (const key of [...keys, 'notes.txt', 'ab/photo.jpg']) await store.put(key, 1, [noise(1)]);
    const listed = [];
    for await (const key of store.list()) listed.push(key);
    expect(listed.sort()).toEqual(keys.sort());
  });

  test(`${name} fails if what it is given does`, async () => {
    function* failing() {
      yield noise(10);
      throw new Error('It broke off.');
    }
    await expect((await open()).put(newKey(), 20, failing())).rejects.toThrow();
  });
}
