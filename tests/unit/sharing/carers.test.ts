import { expect, test } from 'vitest';
import { asMeant } from '$lib/model/roster';
import { PASSWORD } from '../../support/backend';
import { newDose, newSchedule } from '../../support/care';
import { group } from '../../support/group';
import { create, id, merge, newPet, purge, restore, trash, update } from '../../support/operations';
import { browserOf } from './browser';

const DAY_MS = 86_400_000;
const dose = (name: string) => newDose(name, 'insulin', '2025-06-10T08:00');
const fleas = (name: string, fields = {}) =>
  create('healthRecord', name, {
    pet: id('maddy'),
    type: 'medication',
    name: 'Fleas',
    date: '2025-06-10',
    ...fields
  });
const done = fleas('done', { wasDue: '2025-06-09' });

/** Bob looks after Ada's Maddy for three days. */
async function sitting() {
  const clock = { now: Date.UTC(2025, 5, 10) };
  const all = await group(undefined, { now: () => clock.now });
  const { ada, bob, space, spaces, wireOf } = all;
  const until = clock.now + 3 * DAY_MS;
  const link = await spaces(ada).invite({ space, role: 'carer', days: 7, until });
  await spaces(bob).join(link);
  await wireOf(ada).send(
    newPet('maddy'),
    newSchedule('insulin', 'maddy'),
    dose('adas'),
    fleas('fleas')
  );
  return { ...all, clock, until, link };
}

test.each([
  ['records a dose', [dose('bobs')]],
  [
    'corrects and acknowledges his own',
    [dose('bobs'), update('bobs', 'note', 'Late'), update('bobs', 'acknowledged', 2)]
  ],
  [
    'removes his own, and brings it back',
    [dose('bobs'), trash('bobs'), restore('bobs'), trash('bobs'), purge('bobs')]
  ],
  ['marks a health record as done, and undoes that', [done, trash('done')]]
])('a carer %s', async (_, ops) => {
  const { bob, wireOf } = await sitting();
  expect(await wireOf(bob).send(...ops)).toMatchObject({ status: 'accepted' });
});

test.each([
  ['change another’s entry', [update('adas', 'note', 'Mine')]],
  ['remove it', [trash('adas')]],
  ['merge his own into it', [dose('bobs'), merge('bobs', 'adas')]],
  ['change the schedule', [dose('bobs'), update('insulin', 'dose', '9 IU', '2 IU')]],
  ['add one', [newSchedule('other', 'maddy')]],
  ['add a health record that nothing called for', [fleas('other')]],
  ['end a treatment', [done, update('done', 'ended', true)]],
  ['add a pet', [newPet('other')]]
])('a carer cannot %s', async (_, ops) => {
  const { backend, ada, bob, space, wireOf } = await sitting();
  const before = await backend.records(ada, space);
  expect(await wireOf(bob).send(...ops)).toMatchObject({ refusal: { code: 'forbidden' } });
  expect(await backend.records(ada, space)).toEqual(before);
});

test('a contributor records care for anyone’s pet, and can erase their own with others’ entries', async () => {
  const { bob, cat, admit, wireOf } = await sitting();
  await admit(cat, 'contributor');
  await wireOf(cat).send(dose('cats'), done, newPet('rex'), newSchedule('walk', 'rex'));
  await wireOf(bob).send(newDose('walked', 'walk', '2025-06-10T08:00'));
  expect(await wireOf(cat).send(trash('rex'), purge('rex'))).toMatchObject({ status: 'accepted' });
  expect(await wireOf(cat).download()).toContainEqual(
    expect.objectContaining({ id: id('walked'), state: 'purged' })
  );
});

test('whatever names a carer says "viewer" to an earlier release', async () => {
  const { ada, bob, space, spaces, link, until } = await sitting();
  const [own] = (await spaces(bob).list()).spaces;
  const all = [
    own,
    own.members[1],
    await spaces(bob).offer(link),
    ...(await spaces(ada).invitations({ space }))
  ];
  expect(all.map(({ role }) => role)).toEqual(Array(4).fill('viewer'));
  expect(all.map(asMeant)).toMatchObject(Array(4).fill({ role: 'carer', until }));
});

test('at the end date he is out, his link is void, and the others keep his name', async () => {
  const { backend, ada, bob, cat, spaces, wireOf, clock, until, link } = await sitting();
  clock.now = until - 1;
  expect(await wireOf(bob).send(dose('bobs'))).toMatchObject({ status: 'accepted' });
  clock.now = until;
  await expect(wireOf(bob).pull()).rejects.toThrow('no such space');
  await expect(wireOf(bob).send(dose('later'))).rejects.toThrow('no such space');
  await expect(spaces(cat).join(link)).rejects.toThrow('expired');
  const home = async () => (await spaces(ada).list()).spaces[0];
  expect(await home()).toMatchObject({
    members: [{ name: 'ada' }],
    formerCarers: [{ id: bob.account.id, name: 'bob' }]
  });
  await backend.as(bob).account.delete({ password: PASSWORD });
  expect((await home()).formerCarers).toBeUndefined();
});

test('an admin can give him longer, and another role has no end', async () => {
  const { ada, bob, space, spaces, wireOf, clock, until, setRole } = await sitting();
  const term = (standing) => spaces(ada).setRole({ space, account: bob.account.id, ...standing });
  await expect(term({ role: 'editor', until })).rejects.toThrow('only for a carer');
  await expect(term({ role: 'carer', until: clock.now })).rejects.toThrow('in the future');
  await term({ role: 'carer', until: until + DAY_MS });
  clock.now = until;
  await setRole(bob, 'viewer');
  clock.now += 9 * DAY_MS;
  expect(await wireOf(bob).download()).toHaveLength(4);
});

test('his device knows him for a carer, and keeps what it recorded offline past the end', async () => {
  const { backend, bob, clock, until } = await sitting();
  const { home, sync } = await browserOf(backend, bob);
  expect(await home.replica.save([newPet('other')])).toMatchObject({
    message: expect.stringContaining('carer')
  });
  await home.save(dose('offline'));
  clock.now = until;
  expect(await sync()).toBe('1 change not accepted');
  expect(home.replica.snapshot.waiting).toMatchObject([{ ops: [dose('offline')] }]);
});
