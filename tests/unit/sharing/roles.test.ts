// Every role against every operation, through the router and the database.
import { describe, expect, test } from 'vitest';
import { ROLES } from '$lib/model/roles';
import { pathOf } from '$lib/server/rest/resources';
import { group } from '../../support/group';
import * as ops from '../../support/operations';
import { schema } from '../../support/school';
import { Script } from '../../support/script';
import { mutation } from '../../support/wire';
import { failureOf } from '../server/setting';

const { add, create, dismiss, id, merge, newEntry, newPet, publish, purge, remove } = ops;
const { restore, trash, unpublish, update } = ops;

/** Names that end in `a` are Ada's, and those that end in `b` are Bob's. */
const recordsOf = (who: string) => [
  create('owner', `owner${who}`, { name: 'Sophie' }),
  newPet(`pet${who}`, { owner: id(`owner${who}`), microchips: ['1'], notes: 'first' }),
  update(`pet${who}`, 'notes', 'second', 'unseen'),
  newPet(`twin${who}`),
  newPet(`gone${who}`),
  trash(`gone${who}`),
  create('genre', `genre${who}`, { name: `Genre ${who}` }),
  create('artist', `art${who}`, { name: `Artist ${who}` }),
  create('artist', `alias${who}`, { name: `Alias ${who}` }),
  create('song', `song${who}`, { name: 'Song' }),
  create('playlist', `list${who}`, { name: 'List' }),
  publish(`list${who}`),
  create('playlist', `draft${who}`, { name: 'Draft' }),
  newEntry(`entry${who}`, `list${who}`, `song${who}`),
  create('student', `pupil${who}`, { name: `Pupil ${who}`, room: 'A', clubs: ['Chess'] }),
  create('troupe', `troupe${who}`, { name: 'Troupe' }),
  create('rumour', `rumour${who}`, { name: `Rumour ${who}` }),
  create('whisper', `whisp${who}`, { rumour: id(`rumour${who}`) })
];

/** Where the records of the two touch. */
const BOBS_TIES = [
  newEntry('guest', 'lista', 'songb'),
  trash('guest'),
  create('artist', 'old', { name: 'Retaken' }),
  trash('old'),
  create('backer', 'backerb', { troupe: id('troupea') })
];
const ADAS_TIES = [
  create('artist', 'retaken', { name: 'Retaken' }),
  update('songa', 'artist', id('artb')),
  newEntry('borrowed', 'drafta', 'songb'),
  create('backer', 'backera', { troupe: id('troupeb') }),
  update('troupea', 'genre', id('genreb')),
  create('weighIn', 'weighed', { pet: id('twinb'), weight: 1, unit: 'kg', date: '2030-01-01' })
];

const erase = (name: string) => [trash(name), purge(name)];
const weighIn = (pet: string) =>
  create('weighIn', 'new', { pet: id(pet), weight: 1, unit: 'kg', date: '2030-01-01' });

/** What Bob does, by the least role that may do it. */
const OPERATIONS = {
  contributor: {
    'creates a record': [newPet('new')],
    'updates his own': [update('petb', 'name', 'New', 'petb')],
    'adds to a set of his own': [add('petb', 'microchips', '2')],
    'removes from a set of his own': [remove('petb', 'microchips', '1')],
    'deletes his own': [trash('petb')],
    'restores his own': [restore('goneb')],
    'purges his own': [purge('goneb')],
    'merges two of his own': [merge('goneb', 'petb')],
    'dismisses a review of his own': [dismiss('petb', 'notes', 'first')],
    'publishes his own': [publish('draftb')],
    'unpublishes his own': [unpublish('listb')],
    'adds a part to his own': [weighIn('petb')],
    'gives his pet another’s owner': [update('petb', 'owner', id('ownera'), id('ownerb'))],
    'reuses another’s artist and genre': [
      create('song', 'new', { name: 'New', artist: id('arta'), genres: [id('genrea')] })
    ],
    'types the name of another’s artist': [create('artist', 'new', { name: 'artist A' })],
    'puts another’s song in his playlist': [newEntry('new', 'listb', 'songa')],
    'adds an open part under another’s': [create('backer', 'new', { troupe: id('troupea') })],
    'takes his open part back': erase('backerb'),
    'purges his own with others’ open parts': erase('troupeb'),
    'changes his own anonymous record': [update('whispb', 'words', 'New')]
  },
  editor: {
    'updates another’s': [update('peta', 'name', 'New', 'peta')],
    'rewrites another’s with the same value': [update('peta', 'name', 'peta', 'peta')],
    'ticks another’s pet': [update('peta', 'owner', id('ownerb'), id('ownera'))],
    'unticks another’s pet': [remove('peta', 'owner', id('ownera'))],
    'adds to another’s set': [add('peta', 'microchips', '2')],
    'removes from another’s set': [remove('peta', 'microchips', '1')],
    'deletes another’s': [trash('peta')],
    'restores another’s': [restore('gonea')],
    'purges another’s': [purge('gonea')],
    'dismisses another’s review': [dismiss('peta', 'notes', 'first')],
    'unpublishes another’s': [unpublish('lista')],
    'merges another’s into his own': [merge('twina', 'petb')],
    'merges his own into another’s': [merge('goneb', 'twina')],
    'merges his own, which another’s refers to': [merge('artb', 'aliasb')],
    'merges his own, with another’s part': [merge('twinb', 'petb')],
    'purges his own, which another’s refers to': erase('artb'),
    'purges his own, with another’s part': erase('twinb'),
    'purges his song from another’s playlist': erase('songb'),
    'restores his own onto another’s name': [restore('old')],
    'adds a part to another’s': [weighIn('peta')],
    'adds to another’s playlist': [newEntry('new', 'lista', 'songb')],
    'moves his entry to another’s playlist': [update('entryb', 'playlist', id('lista'))],
    'restores his entry in another’s playlist': [restore('guest')],
    'reorders another’s playlist': [update('entrya', 'position', 'a1', 'a0')],
    'adds to a set through a create on a taken key': [
      create('student', 'new', { name: 'Pupil a', clubs: ['Judo'] })
    ],
    'updates another’s through an id that forwards to it': [
      create('student', 'new', { name: 'Pupil a' }),
      update('new', 'room', 'B', 'A')
    ],
    'changes another’s and changes it back': [trash('peta'), restore('peta')],
    'changes another’s anonymous record': [update('rumoura', 'place', 'Here')]
  },
  admin: { 'deletes an anonymous record that only its author may change': [trash('whispa')] },
  nobody: {
    'updates what only its author may': [update('troupea', 'name', 'New')],
    'deletes what only its author may': [trash('troupea')],
    'merges it away': [merge('troupea', 'troupeb')],
    'merges into it': [merge('troupeb', 'troupea')],
    'purges what it refers to': erase('genreb'),
    'removes another’s open part from his own': [trash('backera')],
    'updates an anonymous record of that sort': [update('whispa', 'words', 'New')],
    'publishes another’s': [publish('drafta')]
  }
};

const rankOf = (role: string) => [...ROLES, 'nobody'].indexOf(role);

async function setScene(role) {
  const all = await group('editor');
  const [adas, bobs] = [all.wireOf(all.ada), all.wireOf(all.bob)];
  for (const [wire, setUp] of [
    [adas, recordsOf('a')],
    [bobs, [...recordsOf('b'), ...BOBS_TIES]],
    [adas, ADAS_TIES]
  ] as const) {
    expect(await wire.send(...setUp)).toMatchObject({ status: 'accepted' });
  }
  await all.setRole(all.bob, role);
  return all.backend.backup();
}

/** Setting the scene takes longer than any one test, so each starts from a copy. */
const scenes = {};

async function scene(role) {
  const all = await group(undefined, {}, await (scenes[role] ??= setScene(role)));
  const [adas, bobs] = [all.wireOf(all.ada), all.wireOf(all.bob)];
  return { ...all, adas, bobs, stored: () => all.backend.records(all.ada, all.space) };
}

/** The API has no address for the other operations, nor for several at once. */
const hasRequest = ([first, ...more]) =>
  !more.length && ['create', 'update', 'add', 'remove', 'delete'].includes(first.op);

/** The same change as a request: its method, path and body. */
function requestFor(op, records) {
  const { kind = op.kind, fields: held } = records.find(({ id }) => id === op.id) ?? {};
  const path = pathOf(schema, schema.get(kind).kind);
  if (op.op === 'create') return ['POST', path, { fields: op.fields }] as const;
  const address = `${path}/${op.id}`;
  if (op.op === 'delete') return ['DELETE', address] as const;
  const fields = op.changes
    ? Object.entries(op.changes).map(([name, { value }]) => [name, value])
    : [[op.field, op.op === 'add' ? [...held[op.field], ...op.values] : null]];
  return ['PATCH', address, { fields: Object.fromEntries(fields) }] as const;
}

describe.each(ROLES)('as %s, Bob’s token', (role) => {
  describe.each(Object.entries(OPERATIONS))('', (least, operations) => {
    const isAllowed = rankOf(role) >= rankOf(least);
    const cases = Object.entries(operations).filter(([, change]) => hasRequest(change));

    test.each(cases)(
      `%s: ${isAllowed ? 'yes' : 'no'}, and never if it is read-only`,
      async (_, [op]) => {
        const { backend, bob, space, stored } = await scene(role);
        const before = await stored();
        const send = async (readOnly) =>
          (await Script.of(backend, bob, { space, readOnly })).send(...requestFor(op, before));
        expect((await send(true)).status).toBe(403);
        expect(await stored()).toEqual(before);
        expect((await send(false)).error?.status).toBe(isAllowed ? undefined : 403);
        if (!isAllowed) expect(await stored()).toEqual(before);
      }
    );
  });

  test('reads every pet', async () => {
    const { backend, bob, space } = await scene(role);
    const script = await Script.of(backend, bob, { space, readOnly: true });
    expect(await script.names('pets')).toEqual(['peta', 'petb', 'twina', 'twinb']);
  });
});

describe.each(ROLES)('as %s, Bob', (role) => {
  describe.each(Object.entries(OPERATIONS))('', (least, operations) => {
    const isAllowed = rankOf(role) >= rankOf(least);

    test.each(Object.entries(operations))(`%s: ${isAllowed ? 'yes' : 'no'}`, async (_, change) => {
      const { bobs, stored } = await scene(role);
      const before = await stored();
      if (isAllowed) {
        expect(await bobs.send(...change)).toMatchObject({ status: 'accepted' });
        return expect(await stored()).not.toEqual(before);
      }
      // Nor does it help to claim that the change is an old one, sent again after a restore.
      const claims = [{}, { at: Number.MAX_SAFE_INTEGER, resent: true }];
      const { verdicts } = await bobs.push(claims.map((as) => ({ ...mutation(...change), ...as })));
      expect(verdicts.map(({ refusal }) => refusal?.code)).toEqual(['forbidden', 'forbidden']);
      expect(await stored()).toEqual(before);
    });
  });

  test('reads everything', async () => {
    const { bobs, stored } = await scene(role);
    const ids = (records) => records.map(({ id }) => id).sort();
    expect(ids(await bobs.download())).toEqual(ids(await stored()));
  });
});

test.each([
  ['contributor', 'A', 'B'],
  ['editor', 'B', 'A']
])('a create on a taken key by %s leaves room %s, and %s to review', async (role, room, lost) => {
  const { bobs, stored } = await scene(role);
  await bobs.send(create('student', 'new', { name: 'pupil A', room: 'B', clubs: ['Chess'] }));
  const byId = Object.fromEntries((await stored()).map((record) => [record.id, record]));
  expect(byId[id('new')]).toMatchObject({ into: id('pupila') });
  expect(byId[id('pupila')].fields).toEqual({ name: 'Pupil a', room, clubs: ['Chess'] });
  expect(byId[id('pupila')].reviews).toEqual([{ field: 'room', value: lost }]);
});

test('a contributor cannot plant a value for review with an edit that claims to be late', async () => {
  const { bobs } = await scene('contributor');
  const { verdicts } = await bobs.push([{ ...mutation(update('peta', 'notes', 'Mine')), at: 0 }]);
  expect(verdicts[0].refusal.code).toBe('forbidden');
});

test('once its author has left, an admin clears up what only they could, unless anonymous', async () => {
  const { adas, bob, cat, admit, remove, wireOf } = await scene('editor');
  await admit(cat, 'editor');
  await remove(bob);
  expect((await wireOf(cat).send(trash('troupeb'))).status).toBe('refused');
  expect((await adas.send(trash('troupeb'))).status).toBe('accepted');
  expect((await adas.send(update('whispb', 'words', 'New'))).status).toBe('refused');
});

/** Calls about the space, by the least standing that may make them. They are aimed at Cat. */
const PROCEDURES = [
  ['invite', 'admin', { role: 'viewer', days: 1 }],
  ['invitations', 'admin', {}],
  ['revoke', 'admin', { id: 'some-invitation' }],
  ['rename', 'admin', { name: 'New' }],
  ['setRole', 'admin', { role: 'editor' }],
  ['remove', 'admin', {}],
  ['handOver', 'owner', {}],
  ['delete', 'owner', {}]
] as const;

describe.each(['outsider', ...ROLES, 'owner'] as const)('as %s, Bob calls', (standing) => {
  test.each(PROCEDURES)('spaces.%s', async (name, least, input) => {
    const role = standing === 'owner' ? 'admin' : standing === 'outsider' ? undefined : standing;
    const { ada, bob, cat, space, spaces, admit } = await group(role);
    await admit(cat, 'viewer');
    if (standing === 'owner') await spaces(ada).handOver({ space, account: bob.account.id });
    const before = await spaces(cat).list();

    const failure = await failureOf(
      spaces(bob)[name]({ space, account: cat.account.id, ...input })
    );
    if (standing === 'owner' || standing === least) return expect(failure).toBeUndefined();
    expect(failure.message).toMatch(
      role ? `Only ${least === 'owner' ? 'the' : 'an'} ${least}` : 'no such space'
    );
    expect(await spaces(cat).list()).toEqual(before);
  });
});
