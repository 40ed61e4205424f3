import { expect, test } from 'vitest';
import { DAY_MS } from '$lib/model/zones';
import { PASSWORD } from '../../support/backend';
import { newSchedule } from '../../support/care';
import { newField, own } from '../../support/definitions';
import { group } from '../../support/group';
import { create, id, newPet } from '../../support/operations';
import { Script } from '../../support/script';
import { failureOf } from '../server/setting';
import { withScript } from './setting';

test('a token needs the password, is stored as a hash, shows its use, expires and is revoked', async () => {
  let now = Date.now();
  const { backend, ada, bob } = await group(undefined, { now: () => now });
  const { tokens } = backend.as(ada);
  const request = { name: 'Scale', readOnly: false, days: 1, password: PASSWORD };
  expect(await failureOf(tokens.create({ ...request, password: 'wrong' }))).toMatchObject({
    field: 'password'
  });
  expect(await failureOf(tokens.create({ ...request, name: '' }))).toMatchObject({ field: 'name' });
  expect(await failureOf(tokens.create({ ...request, space: bob.account.space }))).toMatchObject({
    reason: 'no-space'
  });
  const script = new Script(backend, await tokens.create(request));
  const rows = await backend.query((db) => db.selectFrom('api_tokens').selectAll().execute());
  expect(JSON.stringify(rows)).not.toContain(script.token.slice(-20));

  await backend.as(bob).tokens.revoke(rows[0]);
  expect(await tokens.list()).toMatchObject([{ name: 'Scale', used: null }]);
  expect((await script.get('pets')).status).toBe(200);
  expect(await tokens.list()).toMatchObject([{ used: now }]);
  now += DAY_MS;
  expect((await script.get('pets')).error).toEqual({
    status: 401,
    message: 'This token has expired.'
  });
  await tokens.revoke(rows[0]);
  expect((await script.get('pets')).error.message).toContain('not known');
});

test('a token reaches only its space, and only while its account is in it', async () => {
  const { backend, ada, bob, space, remove, wireOf } = await group('editor');
  await wireOf(ada).send(newPet('rex'));
  const [one, all] = [await Script.of(backend, bob, { space }), await Script.of(backend, bob)];
  expect(await one.names('pets')).toEqual(['rex']);
  expect((await one.get('spaces')).items).toEqual([{ id: space, name: 'Home', role: 'editor' }]);
  expect((await one.get(`pets?space=${bob.account.space}`)).status).toBe(403);
  expect(await all.names('pets')).toEqual([]);
  expect(await all.names(`pets?space=${space}`)).toEqual(['rex']);
  for (const path of ['pets', 'due', 'openapi.json']) {
    expect((await all.get(`${path}?space=${ada.account.space}`)).status).toBe(404);
  }
  await remove(bob);
  expect((await one.get('pets')).status).toBe(404);
  expect((await one.post('pets', { name: 'Bo' })).status).toBe(404);
});

test('a carer’s token records care, until their term ends', async () => {
  let now = Date.now();
  const { backend, ada, bob, space, spaces, wireOf } = await group(undefined, { now: () => now });
  await spaces(bob).join(
    await spaces(ada).invite({ space, role: 'carer', days: 1, until: now + 1_000 })
  );
  await wireOf(ada).send(newPet('rex'), newSchedule('insulin', 'rex'));
  const script = await Script.of(backend, bob, { space });
  expect((await script.post('care-entries', { schedule: id('insulin') })).status).toBe(201);
  expect((await script.send('POST', `pets/${id('rex')}/files?name=a`, 'a')).status).toBe(403);
  now += 1_000;
  expect((await script.get('pets')).status).toBe(404);
});

test('what an anonymous author keeps private is in no answer, and no filter finds it', async () => {
  const { backend, ada, bob, space, wireOf } = await group('admin');
  await wireOf(ada).send(
    newField('secret', 'text', { kind: 'rumour' }),
    newField('open', 'text', { kind: 'rumour', public: true }),
    newField('about', 'link', { kind: 'rumour', to: 'pet' }),
    newField('talk', 'total', { through: `from rumour.${own('about')}` }),
    create('pet', 'rex', { name: 'Rex' })
  );
  const [adas, bobs] = [
    await Script.of(backend, ada, { space }),
    await Script.of(backend, bob, { space })
  ];
  const made = await adas.post('rumours', {
    name: 'Psst',
    secret: 'mine',
    open: 'ours',
    about: id('rex')
  });
  expect(made.id).toMatch(/^.{14}4/);
  const seen = [{ id: made.id, fields: { name: 'Psst', open: 'ours' } }];
  expect((await bobs.get('rumours')).items).toEqual(seen);
  expect((await bobs.get('rumours?since=0')).items).toEqual(seen);
  for (const query of ['rumours?secret=mine', `rumours?about=${id('rex')}`, 'pets?talk=1']) {
    expect([(await adas.names(query)).length, (await bobs.names(query)).length]).toEqual([1, 0]);
  }
});

test('each token has a rate limit, and wrong ones hold up no good one', async () => {
  const { backend, ada, script } = await withScript();
  const stranger = new Script(backend, 'satchel_wrong');
  for (let n = 0; n < 50; n++) expect((await stranger.get('spaces')).status).toBe(401);
  expect((await stranger.get('spaces')).status).toBe(429);

  const [{ id }] = await backend.as(ada).tokens.list();
  for (let n = 1; n < 600; n++) await backend.services.throttle.apiRequest(id);
  expect((await script.get('spaces')).status).toBe(200);
  const { status, headers } = await script.get('spaces');
  expect([status, Number(headers.get('retry-after')) > 0]).toEqual([429, true]);
  expect((await (await Script.of(backend, ada)).get('spaces')).status).toBe(200);
});
