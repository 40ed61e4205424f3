import { expect, test } from 'vitest';
import { PIECE_BYTES } from '$lib/model/files/protocol';
import { checkFiles } from '$lib/server/files/check';
import { collectGarbage } from '$lib/server/files/objects';
import { newKey } from '$lib/server/files/file-store';
import { requirePaired } from '$lib/server/files/pairing';
import { PASSWORD } from '../../support/backend';
import { contentOf, fileFields, hashOf, noise, pictureFields, sendFile } from '../../support/files';
import { group } from '../../support/group';
import { MemoryStore } from '../../support/memory-store';
import { create, id, newPet, purge, trash } from '../../support/operations';
import { failureOf } from './setting';

const FILM = noise(2.5 * PIECE_BYTES);
const DAY_MS = 86_400_000;
const pieceAt = (start: number, bytes = FILM) => bytes.subarray(start, start + PIECE_BYTES);

/** A shared space with a pet that has the film, whose bytes have not been sent. */
async function scene(role = 'editor', settings = {}) {
  const all = await group(role, settings);
  const { backend, ada, space, wireOf } = all;
  const attach = (member, where, name = 'film', bytes = FILM) =>
    wireOf(member, where).send(
      newPet('rex'),
      create('attachment', name, fileFields(id('rex'), bytes))
    );
  await attach(ada, space);
  return {
    ...all,
    attach,
    file: { space, ...contentOf(FILM) },
    of: (member) => backend.fileTransport(member),
    stored: () => [...backend.services.files.objects.values()].map(hashOf),
    uploaded: async (member = ada, where = space) =>
      (await backend.records(member, where)).flatMap(({ uploaded = [] }) => uploaded)
  };
}

test('a file is there only once all of it is, whatever pieces are repeated, early or late', async () => {
  const { backend, ada, bob, file, of, stored, uploaded, wireOf } = await scene();
  const send = async (n: number) =>
    (await of(ada).sendPiece(file, n * PIECE_BYTES, pieceAt(n * PIECE_BYTES))).received /
    PIECE_BYTES;
  const { head } = await wireOf(bob).pull();
  expect([await send(1), await send(0), await send(0), await send(2)]).toEqual([0, 1, 1, 1]);
  await backend.restart();
  expect(await Promise.all([send(1), send(1)])).toEqual([2, 2]);
  expect(await failureOf(of(bob).fetchPiece(file, 0))).toMatchObject({ reason: 'file-missing' });
  expect(await uploaded()).toEqual([]);

  expect(await Promise.all([send(2), send(2)])).toEqual([2.5, 2.5]);
  expect(stored()).toEqual([file.hash]);
  expect((await wireOf(bob).pull({ seq: head.seq })).records).toMatchObject([
    { uploaded: [file.hash] }
  ]);
  expect(hashOf(Buffer.from(await of(bob).fetchPiece(file, PIECE_BYTES)))).toBe(
    hashOf(pieceAt(PIECE_BYTES))
  );
});

test('wrong bytes for a hash are not kept, and the right ones can follow', async () => {
  const { ada, file, of, stored, uploaded } = await scene();
  expect(await failureOf(sendFile(of(ada), file, noise(FILM.length, 'other')))).toMatchObject({
    message: expect.stringContaining('its hash differs')
  });
  expect(await failureOf(of(ada).sendPiece(file, 0, noise(5)))).toMatchObject({
    message: expect.stringContaining('must have')
  });
  expect([stored(), await uploaded()]).toEqual([[], []]);
  await sendFile(of(ada), file, FILM);
  expect(stored()).toEqual([file.hash]);
});

test('whichever statement fails, the upload can be finished and nothing stays behind', async () => {
  let now = Date.now();
  const { backend, ada, space, of, attach, uploaded } = await scene('editor', {
    now: () => now,
    log() {}
  });
  let [count, hasFailed] = [0, true];
  for (; hasFailed; count += 3) {
    const bytes = noise(PIECE_BYTES + 1, `${count}`);
    await attach(ada, space, `f${count}`, bytes);
    backend.failSoon(count);
    hasFailed = !!(await failureOf(sendFile(of(ada), { space, ...contentOf(bytes) }, bytes)));
    await backend.restart();
    await sendFile(of(ada), { space, ...contentOf(bytes) }, bytes);
  }
  now += 31 * DAY_MS;
  await collectGarbage(backend.services);
  expect(await checkFiles(backend.services.database, backend.services.files)).toEqual({
    checked: count / 3,
    faulty: [],
    unreferenced: []
  });
  expect(await uploaded()).toHaveLength(count / 3);
  expect(count).toBeGreaterThan(30);
});

test('a viewer reads and does not send, and outsiders learn nothing from a hash', async () => {
  const { ada, bob, cat, file, of, remove, attach, uploaded } = await scene('viewer');
  expect(await failureOf(of(bob).sendPiece(file, 0, pieceAt(0)))).toMatchObject({
    message: expect.stringContaining('viewer')
  });
  await sendFile(of(ada), file, FILM);
  expect((await of(bob).fetchPiece(file, 0)).byteLength).toBe(PIECE_BYTES);

  await remove(bob);
  const absent = { ...file, hash: hashOf(noise(1)) };
  for (const outsider of [bob, cat]) {
    const answers = await Promise.all(
      [file, absent].flatMap((one) =>
        [of(outsider).fetchPiece(one, 0), of(outsider).beginUpload(one)].map(failureOf)
      )
    );
    expect(answers).toEqual(
      Array(4).fill({ message: 'This account has no such space.', reason: 'no-space' })
    );
    const own = { ...file, space: outsider.account.space };
    await attach(outsider, own.space);
    expect(await of(outsider).beginUpload(own)).toEqual({ received: 0, isStored: false });
    expect(await uploaded(outsider, own.space)).toEqual([]);
  }
});

test('bytes that no attachment names, or names with another size, are not taken', async () => {
  const { ada, file, of } = await scene();
  for (const other of [{ hash: hashOf(noise(1)) }, { size: 1e9 }]) {
    expect(await failureOf(of(ada).beginUpload({ ...file, ...other }))).toMatchObject({
      reason: 'file-unwanted'
    });
  }
});

test('a copy shares its bytes, which go with the last record, space or account that has them', async () => {
  const { backend, ada, bob, space, file, of, attach, stored, uploaded, wireOf, spaces } =
    await scene();
  await sendFile(of(ada), file, FILM);
  for (const member of [ada, bob]) await attach(member, member.account.space);
  expect(await uploaded(bob, bob.account.space)).toEqual([file.hash]);

  await attach(ada, ada.account.space, 'twin');
  await wireOf(ada, ada.account.space).send(trash('film'), purge('film'));
  expect((await backend.as(ada).files.usage()).used).toBe(FILM.length);
  await wireOf(ada, ada.account.space).send(trash('rex'), purge('rex'));
  await spaces(ada).delete({ space });
  expect([stored(), (await backend.as(ada).files.usage()).used]).toEqual([[file.hash], 0]);
  await backend.as(bob).account.delete({ password: PASSWORD });
  expect(stored()).toEqual([]);
});

test('a purge erases a picture and its thumbnail at once, and the trash does not', async () => {
  const { ada, space, of, stored, wireOf } = await scene();
  const both = [noise(90), noise(9)];
  await wireOf(ada).send(create('attachment', 'photo', pictureFields(id('rex'), ...both)));
  for (const bytes of both) await sendFile(of(ada), { space, ...contentOf(bytes) }, bytes);
  await wireOf(ada).send(trash('photo'));
  expect(stored()).toEqual(both.map(hashOf));
  await wireOf(ada).send(purge('photo'));
  expect(stored()).toEqual([]);
});

test('the limits count what is arriving, against the owner of the space', async () => {
  const settings = { accountFileBytes: FILM.length + 10, largestFile: FILM.length };
  const { ada, bob, space, file, of, attach, spaces } = await scene('editor', settings);
  const refusalOf = async (where: string, bytes: Buffer) => {
    await attach(bob, where, `f${bytes.length}`, bytes);
    return (await failureOf(of(bob).beginUpload({ space: where, ...contentOf(bytes) })))?.message;
  };
  await of(bob).beginUpload(file);
  expect(await refusalOf(space, noise(FILM.length + 1))).toContain('larger than 1.3 MB');
  expect(await refusalOf(space, noise(11))).toContain('that this space’s owner has for files');
  expect(await refusalOf(bob.account.space, noise(11))).toBeUndefined();
  expect(await failureOf(spaces(ada).handOver({ space, account: bob.account.id }))).toMatchObject({
    message: expect.stringContaining('too little storage')
  });
});

test('a copy needs room only with another owner, and is held until there is some', async () => {
  const settings = { accountFileBytes: FILM.length + 10 };
  const { backend, ada, bob, file, of, attach, uploaded, wireOf } = await scene('editor', settings);
  await sendFile(of(ada), file, FILM);
  await attach(ada, ada.account.space);
  expect(await uploaded(ada, ada.account.space)).toEqual([file.hash]);

  const { space } = bob.account;
  await attach(bob, space, 'small', noise(11));
  await sendFile(of(bob), { space, ...contentOf(noise(11)) }, noise(11));
  const copy = () =>
    wireOf(bob, space).send(create('attachment', 'copy', fileFields(id('rex'), FILM)));
  expect(await copy()).toMatchObject({ status: 'held', refusal: { code: 'full' } });
  expect((await backend.as(bob).files.usage()).used).toBe(11);
  await wireOf(bob, space).send(trash('small'), purge('small'));
  expect(await copy()).toMatchObject({ status: 'accepted' });
  expect(await uploaded(bob, space)).toEqual([file.hash]);
});

test('bytes that arrive in one space after the copy was made need room in the other too', async () => {
  const { backend, ada, bob, file, of, attach } = await scene();
  const own = { ...file, space: bob.account.space };
  await attach(bob, own.space);
  await sendFile(of(ada), file, FILM);
  backend.services.accountFileBytes = FILM.length - 1;
  expect((await failureOf(of(bob).beginUpload(own))).message).toContain('does not fit');
  backend.services.accountFileBytes = FILM.length;
  expect(await of(bob).beginUpload(own)).toMatchObject({ isStored: true });
});

test('an abandoned upload goes after a week, and unknown bytes after 30 days', async () => {
  let now = Date.now();
  const { backend, ada, file, of, stored } = await scene('editor', { now: () => now });
  await of(ada).sendPiece(file, 0, pieceAt(0));
  await backend.services.files.put(newKey(), 1, [noise(1)]);
  const leftAfter = async (days: number) => {
    now += days * DAY_MS;
    await collectGarbage(backend.services);
    return stored().length;
  };
  expect([await leftAfter(6), await leftAfter(2), await leftAfter(27), await leftAfter(2)]).toEqual(
    [2, 1, 1, 0]
  );
  expect(await of(ada).beginUpload(file)).toEqual({ received: 0, isStored: false });
});

test('a database and a store that do not belong together are refused', async () => {
  const [{ backend, ada, file, of }, other] = [await scene(), await scene()];
  const { database, files } = backend.services;
  await Promise.all([requirePaired(database, files), requirePaired(database, files)]);
  await sendFile(of(ada), file, FILM);
  await requirePaired(database, files);
  await expect(requirePaired(database, new MemoryStore())).rejects.toThrow('are somewhere else');
  await expect(requirePaired(database, undefined)).rejects.toThrow('Say where they are');
  await expect(requirePaired(other.backend.services.database, files)).rejects.toThrow(
    'another database'
  );
});
