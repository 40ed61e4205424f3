import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { feedResponse } from '$lib/server/reminders/calendar-feed';
import { contactFor, isPushService } from '$lib/server/reminders/endpoints';
import { PASSWORD } from '../../support/backend';
import { newDose } from '../../support/care';
import { create, id } from '../../support/operations';
import { at, DEVICE, household, service } from './reminding';

const subscribers = ({ backend }) =>
  backend.query(
    async (db) => (await db.selectFrom('subscriptions').select('account').execute()).length
  );

describe('a push service’s answer', () => {
  test.each([404, 410])('%d ends the subscription', async (status) => {
    const home = await household();
    home.bobs.answers.push([status]);
    await home.pass('06-10T08:00', '06-10T08:30');
    expect([home.bobs.requests, await subscribers(home)]).toEqual([1, 1]);
  });

  test.each([
    [429, { 'retry-after': '300' }, '08:04:59', '08:05'],
    [
      503,
      { date: 'Tue, 10 Jun 2025 07:00:00 GMT', 'retry-after': 'Tue, 10 Jun 2025 07:10:00 GMT' },
      '08:09',
      '08:10'
    ],
    [500, {}, '08:00:29', '08:00:30']
  ])('%d is tried again after its delay', async (status, headers, early, then) => {
    const { bobs, pass } = await household();
    bobs.answers.push([status, headers]);
    await pass('06-10T08:00', `06-10T${early}`);
    expect(bobs.requests).toBe(1);
    await pass(`06-10T${then}`, '06-10T08:20');
    expect([bobs.requests, bobs.take().length]).toEqual([2, 1]);
  });

  test.each([
    ['is done', ({ send }) => send(newDose('given', 'insulin', '2025-06-10T08:00')), '08:10'],
    ['is for someone who has left', ({ remove, bob }) => remove(bob), '08:10'],
    ['has expired', () => {}, '12:00']
  ])('nothing is tried again that %s by then', async (_, meanwhile, then) => {
    const home = await household();
    home.bobs.answers.push([503], [503]);
    await home.pass('06-10T08:00');
    await meanwhile(home);
    await home.pass(...(then === '12:00' ? ['06-10T08:30'] : []));
    await home.pass(`06-10T${then}`, '06-10T12:30');
    expect(home.bobs.take()).toEqual([]);
  });

  test('a redirect is not followed', async () => {
    const { backend, ada, bobs, pass, logged } = await household();
    const elsewhere = service.inbox(await backend.as(ada).reminders.key());
    bobs.answers.push([307, { location: elsewhere.subscription.endpoint }]);
    await pass('06-10T08:00', '06-10T08:20');
    expect([bobs.requests, elsewhere.requests]).toEqual([1, 0]);
    expect(logged).toEqual([
      ['push failed', expect.objectContaining({ host: service.host, status: 307 }), 'warn']
    ]);
  });
});

test.each([
  ['a logout', ({ backend, bob }) => backend.as(bob).account.logOut()],
  ['turning it off', ({ backend, bob }) => backend.as(bob).reminders.unsubscribe()],
  [
    'the deletion of the account',
    ({ backend, bob }) => backend.as(bob).account.delete({ password: PASSWORD })
  ],
  [
    'a new password on another device',
    async ({ backend }) =>
      backend
        .as(await backend.logIn('bob'))
        .account.changePassword({ password: PASSWORD, newPassword: 'another password' })
  ],
  [
    'its login running out',
    ({ backend, bob }) =>
      backend.query((db) =>
        db
          .updateTable('sessions')
          .set({ expires_at: 1 })
          .where('user_id', '=', bob.account.id)
          .execute()
      )
  ]
])('a subscription ends with %s', async (_, end) => {
  const home = await household();
  await end(home);
  await home.pass('06-10T08:00');
  expect([home.adas.requests, home.bobs.requests, await subscribers(home)]).toEqual([1, 0, 1]);
});

test('a browser that another account logs in on gets only that one’s reminders', async () => {
  const { backend, cat, bobs, pass } = await household();
  await backend.as(cat).reminders.subscribe({ ...bobs.subscription, ...DEVICE });
  await pass('06-10T08:00');
  expect(bobs.requests).toBe(0);
});

test('a carer gets nothing from the moment that their time is up', async () => {
  const { ada, bob, space, spaces, bobs, pass } = await household();
  await spaces(ada).setRole({
    space,
    account: bob.account.id,
    role: 'carer',
    until: at('06-10T08:30')
  });
  await pass('06-10T08:00', '06-10T08:30');
  expect(bobs.requests).toBe(1);
});

test('the test button sends at once, says what went wrong, and is limited', async () => {
  const { backend, bob, bobs } = await household();
  const press = () => backend.as(bob).reminders.test();
  await press();
  expect(bobs.take()).toEqual(['Reminders work: This is how one will look.']);
  bobs.answers.push([403], [503], [410]);
  for (const words of [
    '--push-contact',
    'Try again later',
    ...Array(7).fill('has ended'),
    'Too many'
  ])
    await expect(press()).rejects.toThrow(words);
});

describe('an endpoint', () => {
  // Only the check runs here. Nothing is sent to any of them.
  test.each([
    ['https://fcm.googleapis.com/fcm/send/a', true],
    ['https://updates.push.services.mozilla.com/wpush/v2/a', true],
    ['https://web.push.apple.com/a', true],
    ['https://wns2-par02p.notify.windows.com/w/?token=a', true],
    ['https://push.example.com:8443/a', true],
    ['https://push.example.com/a', false],
    ['http://push.example.com:8443/a', false],
    ['https://fcm.googleapis.com:8443/a', false],
    ['https://fcm.googleapis.com.example.com/a', false],
    ['https://fcm.googleapis.com@example.com/a', false],
    ['https://example.com/web.push.apple.com', false],
    ['https://localhost/a', false],
    ['push', false]
  ])('%s is allowed: %s', (endpoint, isAllowed) => {
    expect(isPushService(endpoint, ['push.example.com:8443'])).toBe(isAllowed);
  });

  test('is refused unless it is listed, and so are keys that are none', async () => {
    const { backend, cat } = await household();
    const { endpoint, keys } = service.inbox().subscription;
    const subscribe = (changed) =>
      backend.as(cat).reminders.subscribe({ endpoint, keys, ...DEVICE, ...changed });
    await expect(
      subscribe({ endpoint: endpoint.replace('127.0.0.1', 'localhost') })
    ).rejects.toThrow('--push-hosts');
    await expect(subscribe({ keys: { ...keys, p256dh: 'B'.repeat(87) } })).rejects.toThrow(
      'keys are not valid'
    );
  });
});

test.each([
  ['https://satchel.example.org:8443', 'https://satchel.example.org'],
  ...[
    'https://localhost',
    'https://a.localhost',
    'https://nas.local',
    'https://127.0.0.1',
    'http://example.org'
  ].map((site) => [site, 'mailto:satchel@example.com'])
])('the contact for a server at %s is %s', (site, contact) => {
  expect([contactFor(site), contactFor(site, 'mailto:a@example.org')]).toEqual([
    contact,
    'mailto:a@example.org'
  ]);
});

test('a calendar link shows the spaces that its account is in, until it is replaced or revoked', async () => {
  const instructions = 'Cold; not frozen\nEND:VEVENT';
  const { backend, bob, send, remove } = await household({ schedule: { count: 2, instructions } });
  await send(
    create('healthRecord', 'fleas', {
      pet: id('maddy'),
      type: 'medication',
      name: 'Fleas',
      date: '2025-06-01',
      due: '2025-07-01'
    })
  );
  const { reminders } = backend.as(bob);
  async function eventsAt(token) {
    const response = await feedResponse(backend.services, token);
    if (!response.ok) return response.status;
    const events = new ICAL.Component(ICAL.parse(await response.text())).getAllSubcomponents();
    return events.map((one) =>
      ['dtstart', 'summary', 'description'].map((name) =>
        one.getFirstPropertyValue(name)?.toString()
      )
    );
  }
  const [old, token] = [await reminders.makeFeed(), await reminders.makeFeed()];
  expect(await eventsAt(token)).toEqual([
    ['2025-07-01', 'Maddy: Fleas', undefined],
    ['2025-06-10T07:00:00Z', 'Maddy: Insulin, 2 IU', instructions],
    ['2025-06-10T19:00:00Z', 'Maddy: Insulin, 2 IU', instructions]
  ]);
  await remove(bob);
  expect([await eventsAt(old), await eventsAt(''), await eventsAt(token)]).toEqual([404, 404, []]);
  await reminders.revokeFeed();
  expect([await eventsAt(token), await reminders.feed()]).toEqual([404, null]);
});
