import { describe, expect, test } from 'vitest';
import { moveOutbox } from '$lib/device/store/outbox';
import { RequestFailed } from '$lib/device/sync/transport';
import { limits } from '$lib/model/limits';
import { create, id, newPet, purge, remove, times, trash, update } from '../../support/operations';
import { offline, syncAll, Tab, twoDevices } from './tab';

const newArtist = (id: string, name: string) => create('artist', id, { name });
const notes = 'x'.repeat(limits.paragraphs);

describe('saving', () => {
  test('is on disk when it resolves, with no server', async () => {
    const tab = await Tab.withoutAccount();
    await tab.save(newPet('rex'));
    expect([tab.names(), (await tab.sibling()).names()]).toEqual([['rex'], ['rex']]);
  });

  test.each([
    ['a long name', [newPet('rex', { name: 'x'.repeat(501) })], 'at most 500 characters'],
    ['a NUL', [newPet('rex', { notes: 'a\0' })], 'Notes contains a NUL'],
    ['a lone surrogate', [newPet('rex', { breed: '\ud83d' })], 'Breed contains half'],
    ['too many changes', times(5_001, (n) => newPet(`p${n}`)), 'at most 5,000 changes'],
    ['too many bytes', times(18, (n) => newPet(`p${n}`, { notes })), 'at most 900 kB']
  ])('%s is refused at once, and not stored', async (_, ops, words) => {
    const tab = await Tab.withoutAccount();
    expect((await tab.replica.save(ops)).message).toContain(words);
    expect([tab.names(), await tab.replica.store.outbox.count()]).toEqual([[], 0]);
  });

  test('rejects and shows nothing if the database fails, and works again afterwards', async () => {
    const tab = await Tab.withoutAccount();
    tab.replica.store.close();
    await expect(tab.replica.save([newPet('rex')])).rejects.toThrow();
    await tab.replica.store.open();
    await tab.save(newPet('tom'));
    expect(tab.names()).toEqual(['tom']);
  });
});

describe('of a good, an invalid and a good mutation, two land', () => {
  async function withRefusal() {
    const { phone, laptop } = await twoDevices([newArtist('typo', 'Adel')]);
    await laptop.save(newArtist('adele', 'Adele'));
    await phone.save(newPet('rex'));
    await phone.save(update('typo', 'name', 'ADELE', 'Adel'));
    await phone.save(newPet('tom'));
    await syncAll(laptop, phone);
    return { phone, laptop, stopped: phone.replica.snapshot.stopped[0] };
  }

  test('and the other stays, with its reason and typed values, also after a reload', async () => {
    const { phone, laptop } = await withRefusal();
    expect(laptop.names()).toEqual(['rex', 'tom']);
    const reloaded = await phone.sibling();
    expect(reloaded.status).toBe('1 change not accepted');
    expect(reloaded.names('artist')).toEqual(['Adel', 'Adele']);
    expect(reloaded.replica.snapshot.stopped).toMatchObject([
      { refusal: { code: 'taken' }, ops: [update('typo', 'name', 'ADELE', 'Adel')] }
    ]);
  });

  test('and the other can be fixed', async () => {
    const { phone, laptop, stopped } = await withRefusal();
    expect(await phone.replica.save(stopped.ops, stopped)).toMatchObject({ code: 'taken' });
    expect(await phone.replica.store.outbox.count()).toBe(1);
    await phone.replica.save([update('typo', 'name', 'Adela', 'Adel')], stopped);
    await syncAll(phone, laptop);
    expect([phone.status, laptop.names('artist')]).toEqual(['Synced', ['Adela', 'Adele']]);
  });

  test('and the other can be discarded', async () => {
    const { phone, stopped } = await withRefusal();
    await phone.replica.discard(stopped);
    expect((await phone.sibling()).status).toBe('Synced');
  });
});

test('edits that waited for a refused create apply on top of it, once it is fixed', async () => {
  const { phone, laptop } = await twoDevices([newArtist('typo', 'Adel')]);
  const rex = newPet('rex', { microchips: ['1', '2'] });
  await laptop.save(newArtist('adele', 'Adele'));
  await phone.save(rex, update('typo', 'name', 'Adele', 'Adel'));
  await phone.save(update('rex', 'name', 'max', 'rex'), remove('rex', 'microchips', '1'));
  await syncAll(laptop, phone);
  const { stopped } = phone.replica.snapshot;
  expect(stopped).toMatchObject([{ status: 'refused' }, { status: 'held' }]);
  await phone.replica.save([rex], stopped[0]);
  await syncAll(phone, laptop);
  expect(laptop.get('rex').fields).toEqual({ name: 'max', microchips: ['2'] });
  expect([laptop.get('rex').reviews, phone.status]).toEqual([undefined, 'Synced']);
});

test('when the server commits and the reply is lost, there is one effect', async () => {
  const { phone, laptop } = await twoDevices([newPet('rex')]);
  await phone.save(update('rex', 'colour', 'Red'));
  const push = (request) => phone.transport.push(request).then(offline);
  await expect(phone.sync({ push })).rejects.toThrow('No answer');
  await laptop.sync();
  await laptop.save(update('rex', 'colour', 'Tan', 'Red'));
  await syncAll(laptop, phone);
  expect([phone.get('rex').fields.colour, phone.get('rex').reviews]).toEqual(['Tan', undefined]);
  expect(phone.status).toBe('Synced');
});

test.each([
  ['no verdicts', () => []],
  ['verdicts on other mutations', ([verdict]) => [{ ...verdict, id: id('other') }]]
])('a reply with %s leaves the outbox alone', async (_, garble) => {
  const { phone } = await twoDevices();
  await phone.save(newPet('rex'));
  const push = async (request) => {
    const reply = await phone.transport.push(request);
    return { ...reply, verdicts: garble(reply.verdicts) };
  };
  await expect(phone.sync({ push })).rejects.toMatchObject({ kind: 'proxy' });
  expect((await phone.sibling()).status).toBe('Syncing, 1 change to send');
});

describe('a backlog', () => {
  test('of 5 MB drains in batches that start small and fit a request, with progress', async () => {
    const { phone, onServer } = await twoDevices();
    for (const pet of times(100, (n) => newPet(`p${n}`, { notes }))) await phone.save(pet);
    const progress = [];
    await phone.sync({
      push(request) {
        expect(JSON.stringify(request).length).toBeLessThan(limits.requestBytes);
        progress.push(phone.status);
        return phone.transport.push(request);
      }
    });
    expect(progress).toEqual(
      [100, 95, 85, 68, 51, 34, 17].map((n) => `Syncing, ${n} changes to send`)
    );
    expect([phone.status, (await onServer()).length]).toEqual(['Synced', 100]);
  });

  test('drains in one round over a connection that breaks under a large batch', async () => {
    const { phone } = await twoDevices();
    for (const pet of times(30, (n) => newPet(`p${n}`, { notes }))) await phone.save(pet);
    const sent = [];
    await phone.sync({
      async push(request) {
        sent.push(request.mutations.length);
        if (JSON.stringify(request).length > 300_000)
          throw new RequestFailed('offline', 'Cut off.');
        return phone.transport.push(request);
      }
    });
    expect([sent, phone.status]).toEqual([[5, 10, 5, 5, 5, 5, 5], 'Synced']);
  });

  test('gets through a proxy that takes less, and what cannot does not stop downloads', async () => {
    const { phone, laptop, onServer } = await twoDevices();
    await laptop.save(newPet('other'));
    await laptop.sync();
    for (const pet of times(8, (n) => newPet(`p${n}`))) await phone.save(pet);
    await phone.save(newPet('big', { notes }));
    const push = async (request) => {
      if (JSON.stringify(request).length > 500) throw new RequestFailed('too-large', 'Too large.');
      return phone.transport.push(request);
    };
    await expect(phone.sync({ push })).rejects.toThrow('Too large.');
    expect([(await onServer()).length, phone.names().length]).toEqual([9, 10]);
    expect(phone.status).toBe('Syncing, 1 change to send');
  });

  test('that a full account holds back lands by itself once another device makes room', async () => {
    const { phone, laptop } = await twoDevices([newPet('big', { notes })], { accountBytes: 9_000 });
    await phone.save(newPet('rex'));
    await phone.sync();
    expect(phone.replica.snapshot.stopped).toMatchObject([{ refusal: { code: 'full' } }]);
    await laptop.save(trash('big'), purge('big'));
    await syncAll(laptop, phone);
    expect([phone.status, phone.names()]).toEqual(['Synced', ['rex']]);
  });
});

test('records made before signing in merge by the usual rules, even if moved twice', async () => {
  const { phone, laptop } = await twoDevices([newArtist('theirs', 'Adele')]);
  const local = await Tab.withoutAccount();
  await local.save(newArtist('mine', 'adele'));
  await local.save(create('song', 'song', { name: 'Hello', artist: id('mine') }));
  // A crash between the two databases leaves the entries in both.
  const crashed = await local.clone();
  const bring = ({ replica }: Tab) =>
    phone.replica.write((store) => moveOutbox(replica.store, store, phone.replica.space));
  await bring(local);
  await bring(crashed);
  expect(phone.status).toBe('Syncing, 2 changes to send');
  await syncAll(phone, laptop);
  expect(laptop.names('artist')).toEqual(['Adele']);
  expect(laptop.get('song').fields.artist).toBe(id('theirs'));
  expect((await local.sibling()).names('song')).toEqual([]);
});
