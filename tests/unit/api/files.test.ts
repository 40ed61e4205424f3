import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { PIECE_BYTES } from '$lib/model/files/protocol';
import { create, id, newPet } from '../../support/operations';
import { withScript } from './setting';

const FILES = `pets/${id('rex')}/files`;

test('a file of several pieces is added once, listed, read and deleted', async () => {
  const { script } = await withScript([newPet('rex'), newPet('bo')]);
  const bytes = Buffer.concat([Buffer.from('<script>'), randomBytes(2 * PIECE_BYTES)]);
  const add = () => script.send('POST', `${FILES}?name=a.html`, bytes, { 'idempotency-key': 'a' });
  const [made, again] = [await add(), await add()];
  expect(made).toMatchObject({ status: 201, id: again.id, size: bytes.length, uploaded: true });
  expect((await script.get(FILES)).items).toMatchObject([{ name: 'a.html' }]);

  const address = `${FILES}/${made.id}`;
  const read = await script.get(address);
  expect(read.bytes.equals(bytes)).toBe(true);
  expect(read.headers.get('content-disposition')).toBe('attachment');
  expect(String((await script.send('GET', address, undefined, { range: 'bytes=1-6' })).bytes)).toBe(
    'script'
  );
  expect((await script.get(`pets/${id('bo')}/files/${made.id}`)).status).toBe(404);
  expect((await script.delete(address)).status).toBe(204);
  expect((await script.get(address)).status).toBe(404);
  expect(await script.send('POST', `${FILES}?name=empty`, '')).toMatchObject({
    size: 0,
    uploaded: true
  });
});

test('a file that is refused leaves no attachment', async () => {
  const { script, wire } = await withScript(
    [newPet('rex'), create('rumour', 'talk', { name: 'Talk' })],
    {
      largestFile: 100,
      accountFileBytes: 50
    }
  );
  for (const [path, size, status] of [
    [`${FILES}?name=a`, 101, 413],
    [`${FILES}?name=a`, 51, 403],
    [FILES, 1, 400],
    [`${FILES}?name=a%0Ab`, 1, 422],
    [`rumours/${id('talk')}/files?name=a`, 1, 422]
  ] as const) {
    expect([path, (await script.send('POST', path, randomBytes(size))).status]).toEqual([
      path,
      status
    ]);
  }
  expect(await wire.download()).toHaveLength(2);
});
