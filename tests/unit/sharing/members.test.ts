import { expect, test } from 'vitest';
import { eventResponse } from '$lib/server/http/events';
import { PASSWORD } from '../../support/backend';
import { group } from '../../support/group';
import { create, id, newPet, purge, trash } from '../../support/operations';
import { failureOf } from '../server/setting';

const DAY_MS = 86_400_000;

test('a link admits any number of people, until it expires or is revoked', async () => {
  let time = 1_000;
  const { ada, bob, cat, space, spaces, backend } = await group(undefined, { now: () => time });
  const link = await spaces(ada).invite({ space, role: 'viewer', days: 7 });
  const revoked = await spaces(ada).invite({ space, role: 'admin', days: 7 });
  await spaces(ada).revoke({ space, id: revoked.id });
  expect(await spaces(ada).invitations({ space })).toEqual([
    { id: link.id, role: 'viewer', expires: time + 7 * DAY_MS }
  ]);
  const offer = { space, name: 'Home', role: 'viewer', inviter: 'ada' };
  expect(await backend.as().spaces.offer(link)).toEqual(offer);
  for (const member of [bob, cat, ada]) await spaces(member).join(link);
  const [{ members }] = (await spaces(bob).list()).spaces;
  expect(members.map(({ role }) => role)).toEqual(['admin', 'viewer', 'viewer']);
  expect(Object.keys(members[0]).sort()).toEqual(['id', 'name', 'role', 'username']);

  const unknown = await failureOf(spaces(bob).join({ token: 'made up' }));
  expect(unknown.message).toContain('expired or been revoked');
  expect(await failureOf(spaces(bob).join(revoked))).toEqual(unknown);
  expect(await failureOf(spaces(bob).join({ token: link.id }))).toEqual(unknown);
  time += 7 * DAY_MS;
  expect(await failureOf(spaces(bob).join(link))).toEqual(unknown);
});

test('a removed member is shut out, also from earlier links and from those they made', async () => {
  let time = 1_000;
  const all = await group('admin', { now: () => time++ });
  const { ada, bob, cat, space, spaces, remove, wireOf, admit } = all;
  const adas = await spaces(ada).invite({ space, role: 'editor', days: 1 });
  const bobs = await spaces(bob).invite({ space, role: 'admin', days: 1 });
  await remove(bob);

  expect(await failureOf(wireOf(bob).pull())).toMatchObject({ reason: 'no-space' });
  expect(await failureOf(wireOf(bob).send(newPet('rex')))).toMatchObject({ reason: 'no-space' });
  expect(await spaces(bob).list()).toMatchObject({ spaces: [], left: [{ id: space }] });
  expect((await failureOf(spaces(bob).join(adas))).message).toContain('before you left');
  expect((await failureOf(spaces(cat).join(bobs))).message).toContain('revoked');
  await admit(bob, 'viewer');
  expect(await spaces(bob).list()).toMatchObject({ spaces: [{ role: 'viewer' }], left: [] });
});

test('the owner cannot be removed, demoted or leave, until the space is handed over', async () => {
  const { ada, bob, cat, space, spaces } = await group('admin');
  const owner = { space, account: ada.account.id };
  for (const call of [
    () => spaces(bob).remove(owner),
    () => spaces(bob).setRole({ ...owner, role: 'viewer' }),
    () => spaces(ada).remove(owner)
  ]) {
    expect((await failureOf(call())).message).toContain('hand the space over');
  }
  const toOutsider = spaces(ada).handOver({ space, account: cat.account.id });
  expect((await failureOf(toOutsider)).message).toContain('not a member');
  await spaces(ada).handOver({ space, account: bob.account.id });
  await spaces(ada).remove(owner);
  const [home] = (await spaces(bob).list()).spaces;
  expect(home).toMatchObject({ owner: bob.account.id, members: [{ username: 'bob' }] });
});

test('a personal space cannot be shared, deleted or taken over', async () => {
  const { ada, bob, spaces, wireOf } = await group(undefined);
  const { space, id: account } = ada.account;
  for (const call of [
    () => spaces(ada).invite({ space, role: 'viewer', days: 1 }),
    () => spaces(ada).rename({ space, name: 'Mine' }),
    () => spaces(ada).create({ space, name: 'Mine' }),
    () => spaces(ada).remove({ space, account }),
    () => spaces(ada).delete({ space }),
    () => spaces(bob).create({ space, name: 'Mine' })
  ]) {
    expect(await failureOf(call())).toBeDefined();
  }
  expect((await wireOf(ada, space).send(newPet('rex'))).status).toBe('accepted');
});

test.each(['', 'x'.repeat(81), 'two\nlines', 'nul\0'])(
  '%j is no name for a space',
  async (name) => {
    const { ada, space, spaces } = await group(undefined);
    expect(await failureOf(spaces(ada).rename({ space, name }))).toMatchObject({ field: 'name' });
  }
);

test('a space uses its owner’s storage, and cannot be handed to an account without room', async () => {
  const { ada, bob, space, spaces, wireOf } = await group('editor', { accountBytes: 10_000 });
  const big = (name: string, size: number) => newPet(name, { notes: 'x'.repeat(size) });
  const [adasOwn, bobsOwn] = [ada, bob].map((one) => wireOf(one, one.account.space));
  await adasOwn.send(big('own', 4_000));
  await bobsOwn.send(big('own', 4_000));
  await wireOf(bob).send(big('big', 6_000));

  const held = await wireOf(bob).send(newPet('rex'));
  expect(held).toMatchObject({ status: 'held', refusal: { code: 'full' } });
  expect(held.refusal.message).toContain('owner');
  expect((await adasOwn.send(newPet('rex'))).status).toBe('held');
  expect((await bobsOwn.send(newPet('rex'))).status).toBe('accepted');
  const handOver = () => failureOf(spaces(ada).handOver({ space, account: bob.account.id }));
  expect((await handOver()).message).toContain('too little storage');
  await wireOf(bob).send(trash('big'), purge('big'));
  expect(await handOver()).toBeUndefined();
});

test('a deleted account’s spaces go to the highest role, without what was only its own', async () => {
  const { backend, ada, bob, cat, space, spaces, wireOf, admit } = await group('viewer');
  await admit(cat, 'contributor');
  await spaces(ada).create({ space: 'ada-alone', name: 'Alone' });
  await wireOf(ada).send(
    newPet('rex'),
    create('troupe', 'troupe', { name: 'Ada’s own' }),
    create('rumour', 'rumour', { name: 'Rumour' }),
    create('whisper', 'whisper', { rumour: id('rumour') })
  );
  const { head } = await wireOf(bob).pull();
  await backend.as(ada).account.delete({ password: PASSWORD });

  const [home] = (await spaces(bob).list()).spaces;
  expect(home.owner).toBe(cat.account.id);
  expect(home.members.map(({ name, role }) => `${name} ${role}`)).toEqual([
    'bob viewer',
    'cat admin'
  ]);
  // Had the anonymous records changed too, they would have shown whose they were.
  expect((await wireOf(bob).pull(head)).records).toMatchObject([
    { id: id('troupe'), state: 'purged' }
  ]);
  expect(await backend.records(bob, space)).toHaveLength(4);
  const left = await backend.query((db) => db.selectFrom('spaces').select('name').execute());
  expect(left.flatMap(({ name }) => name ?? [])).toEqual(['Home']);
});

test('every change to a space or a member’s name changes the token that pulls carry', async () => {
  const { backend, ada, bob, cat, space, spaces, wireOf, setRole, admit } = await group('viewer');
  const tokenOf = async (one) => (await wireOf(one, one.account.space).pull()).roster;
  expect(await tokenOf(cat)).toBeUndefined();
  const tokens = new Set([await tokenOf(bob)]);
  const changes = [
    () => setRole(bob, 'editor'),
    () => admit(cat, 'viewer'),
    () => spaces(ada).rename({ space, name: 'Flat' }),
    () => backend.as(cat).account.update({ ...cat.account, displayName: 'Catherine' }),
    () => spaces(ada).delete({ space })
  ];
  for (const change of changes) {
    await change();
    tokens.add(await tokenOf(bob));
    expect((await spaces(bob).list()).token).toBe([...tokens].at(-1));
  }
  expect(tokens.size).toBe(changes.length + 1);
});

test('one stream tells of all an account’s spaces, and ends when it is removed from one', async () => {
  const { backend, ada, bob, space, wireOf, remove } = await group('viewer');
  const caller = { services: backend.services, protocol: '1', claimed: bob.account.id, ...bob };
  const text = (await eventResponse(caller)).text();
  await wireOf(ada).send(newPet('rex'));
  await wireOf(bob, bob.account.space).send(newPet('tom'));
  await remove(bob);
  await wireOf(ada).send(newPet('secret'));
  const notices = (await text).match(/{.*}/g).map((line) => JSON.parse(line));
  // An instance that starts to listen first says where each space stands.
  expect(notices.filter(({ seq }) => seq)).toEqual([
    { space, seq: 1 },
    { space: bob.account.space, seq: 1 }
  ]);
});
