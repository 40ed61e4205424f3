import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FileDatabase } from '$lib/device/files/file-database';
import { SpaceFiles } from '$lib/device/files/space-files';
import { syncStatus } from '$lib/device/sync/status';
import { contentOf, fileFields, hashOf, noise, pictureFields } from '../../support/files';
import { group } from '../../support/group';
import { create, id, newPet, purge, trash } from '../../support/operations';
import { offline, Tab } from '../device/tab';
import { browserOf } from '../sharing/browser';

/** A tab's files in one space. They move by themselves, and its records when a test says so. */
function filesOf(tab: Tab, transport, database, options = {}) {
  const { replica } = tab;
  const files = new SpaceFiles({
    ...{ replica, database, transport, now: Date.now, random: Math.random },
    place: { account: replica.actor.author, space: replica.space },
    ...{ hasLeft: () => false, keeping: () => () => false },
    ...{ after: () => () => {}, onStatus() {}, onUploaded() {} },
    ...options
  });
  onTestFinished(() => files.sync.stop());
  return Object.assign(files, {
    async add(name: string, bytes: Buffer) {
      await files.store(new Blob([bytes]), name);
      await tab.save(create('attachment', name, fileFields(id('rex'), bytes, { name })));
    },
    /** Syncs until the indicator says this. */
    settle: (words = 'Synced') =>
      vi.waitFor(async () => {
        await tab.sync();
        files.sync.wake();
        expect(
          syncStatus(replica.snapshot, { caughtUp: true, failure: undefined }, files.backlog).words
        ).toBe(words);
      }, 20_000),
    names: async () =>
      (await database.filesOf(replica.actor.author, replica.space).toArray())
        .map(({ name }) => name)
        .sort()
  });
}

async function scene(options = {}) {
  const all = await group('editor');
  const { backend, ada, wireOf } = all;
  for (const space of [all.space, ada.account.space]) await wireOf(ada, space).send(newPet('rex'));
  const browser = await browserOf(backend, ada);
  const database = new FileDatabase({ indexedDB: new IDBFactory(), IDBKeyRange });
  const transport = backend.fileTransport(ada);
  const [own, home] = [browser.own, browser.home].map((tab) =>
    filesOf(tab, transport, database, options)
  );
  return { ...all, browser, database, transport, own, home };
}

test('a file counts as held from when it is stored, also if a survey has just missed it', async () => {
  const { own, browser } = await scene();
  const first = await own.store(new Blob([noise(100, 'a')]), 'a');
  expect(own.isHeld(first.hash)).toBe(true);

  // A survey does this once it has listed the files.
  let second;
  vi.spyOn(browser.own.replica, 'refresh').mockImplementationOnce(async () => {
    second = await own.store(new Blob([noise(100, 'b')]), 'b');
  });
  await own.sync.review();
  expect(own.isHeld(second.hash)).toBe(true);
});

test('the least recently used file goes first, and never one that the server lacks', async () => {
  let now = 0;
  const { own, transport } = await scene({ budget: 250, now: () => ++now });
  for (const name of ['a', 'b']) await own.add(name, noise(100, name));
  await own.settle();
  await own.open(contentOf(noise(100, 'a')), 'a');
  await own.add('c', noise(100, 'c'));
  await own.settle();
  expect(await own.names()).toEqual(['a', 'c']);

  transport.beginUpload = offline;
  await own.add('d', noise(900, 'd'));
  await own.settle('Offline, 1 file waiting');
  await own.sync.trim(0);
  expect(await own.names()).toEqual(['d']);
  expect(
    Buffer.from(await (await own.open(contentOf(noise(100, 'b')), 'b')).arrayBuffer())
  ).toEqual(noise(100, 'b'));
});

test('a member who names the hash of a private file is not given it, by the server or by a device', async () => {
  const { own, home, bob, wireOf, backend, space } = await scene();
  await own.add('diary', noise(100));
  await own.settle();
  await wireOf(bob).send(create('attachment', 'bait', fileFields(id('rex'), noise(100))));
  await home.settle();
  expect((await backend.records(bob, space)).filter(({ uploaded }) => uploaded)).toEqual([]);
  const copy = [create('attachment', 'copy', fileFields(id('rex'), noise(100)))];
  expect(await home.lenderTo(own)(copy)).toMatchObject({
    message: expect.stringContaining('has not reached the server')
  });
});

test('a file that is copied before it is sent reaches both spaces, and is held once', async () => {
  const { own, home, browser, database, transport } = await scene();
  const { beginUpload } = transport;
  transport.beginUpload = offline;
  await own.add('card', noise(100));
  const copy = create('attachment', 'copy', fileFields(id('rex'), noise(100)));
  expect(await own.lenderTo(home)([copy])).toBeUndefined();
  await browser.home.save(copy);
  await browser.own.save(trash('card'), purge('card'));
  await own.settle();
  transport.beginUpload = beginUpload;
  await home.settle();
  expect([
    await own.names(),
    home.isUploaded(hashOf(noise(100))),
    await database.pieces.count()
  ]).toEqual([[], true, 1]);
});

test('the file of a refused edit stays until that edit is discarded', async () => {
  const { home, browser, bob, wireOf } = await scene();
  await wireOf(bob).send(trash('rex'), purge('rex'));
  await home.add('late', noise(100));
  await home.settle('1 change not accepted');
  expect(home.unsent).toMatchObject([{ name: 'late' }]);
  await browser.home.replica.discard(browser.home.replica.snapshot.stopped[0]);
  await home.settle();
  await expect.poll(home.names).toEqual([]);
});

test('a damaged copy on the server is not taken for the file', async () => {
  const { own, backend, database } = await scene();
  await own.add('card', noise(100));
  await own.settle();
  await own.sync.trim(0);
  for (const bytes of backend.services.files.objects.values()) bytes[0]++;
  await expect(own.open(contentOf(noise(100)), 'card')).rejects.toThrow(
    'copy of this file is damaged'
  );
  expect(await database.pieces.count()).toBe(0);
});

test('a copy of files that are not on the device outlives a purge that lands before it', async () => {
  const { own, home, browser } = await scene({ budget: 0 });
  const names = ['a', 'b'];
  for (const name of names) await own.add(name, noise(100, name));
  await own.settle();
  await expect.poll(own.names).toEqual([]);
  const copies = names.map((name) =>
    create('attachment', `copy-${name}`, fileFields(id('rex'), noise(100, name)))
  );
  expect(await own.lenderTo(home)(copies)).toBeUndefined();
  await browser.home.save(...copies);
  await browser.own.save(trash('rex'), purge('rex'));
  await own.settle();
  await home.settle();
  for (const name of names) {
    const blob = await home.open(contentOf(noise(100, name)), name);
    expect(Buffer.from(await blob.arrayBuffer())).toEqual(noise(100, name));
  }
});

test('a file that is not on the device is not copied offline', async () => {
  const { own, home, transport } = await scene();
  await own.add('card', noise(100));
  await own.settle();
  await own.sync.trim(0);
  transport.fetchPiece = offline;
  const copy = create('attachment', 'copy', fileFields(id('rex'), noise(100)));
  expect((await own.lenderTo(home)([copy])).message).toBe(
    '“card.pdf” has to be fetched to this device first. Try again when you are online.'
  );
});

test('a discarded picture takes its thumbnail along, and its attachment goes to the trash', async () => {
  const { own, browser, backend } = await scene();
  backend.services.accountFileBytes = 5;
  await own.store(new Blob([noise(90)]), 'photo');
  await own.store(new Blob([noise(9)]));
  await browser.own.save(
    create('attachment', 'photo', pictureFields(id('rex'), noise(90), noise(9)))
  );
  await own.settle('1 file not sent');
  await own.discard(own.unsent[0]);
  await own.settle();
  expect([await own.names(), browser.own.replica.view.get(id('photo')).state]).toEqual([
    [],
    'deleted'
  ]);
});

test('a tab stops waiting to send a file that another has dropped', async () => {
  const { own, transport, database } = await scene();
  const { beginUpload } = transport;
  transport.beginUpload = offline;
  await own.add('card', noise(100));
  await own.settle('Offline, 1 file waiting');
  await expect.poll(() => own.sync.isCurrent).toBe(true);
  await database.drop(own.unsent);
  transport.beginUpload = beginUpload;
  await vi.waitFor(() => {
    own.sync.wake();
    expect(own.backlog).toMatchObject({ sending: 0, refused: 0 });
  }, 20_000);
});
