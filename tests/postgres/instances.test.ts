import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import type { Mutation } from '$lib/model/mutation';
import { PASSWORD, signedUp, Visitor, withToken } from '../process/visitor';
import { Authenticator } from '../support/authenticator';
import { create, id, newPet, times } from '../support/operations';
import { emptyPostgres, inPostgres } from '../support/postgres';
import { TestServer } from '../support/server';
import { mutation } from '../support/wire';

let url: string;
let one: TestServer, other: TestServer;

beforeAll(async () => {
  url = await emptyPostgres();
  [one, other] = await Promise.all(
    times(2, () => TestServer.start({ env: { DATABASE_URL: url } }))
  );
});

afterAll(() => Promise.all([one.dispose(), other.dispose()]));

/** The same browser, after the load balancer has sent it elsewhere. */
const at = (server: TestServer, { account, cookie }: Visitor) =>
  Object.assign(new Visitor(server), { account, cookie });

/** Sooner than the heartbeat, at which an instance would find out by itself. */
const soon = (check: () => unknown) => vi.waitFor(check, 10_000);

const OURS = "application_name = current_setting('application_name') and pid <> pg_backend_pid()";

test('a push to one instance is announced by the other', async () => {
  const ada = await signedUp(one, 'ada');
  const stream = await at(other, ada).listen();
  // The first may be found by catching up. The others can only have come by NOTIFY.
  for (const seq of [1, 2, 3]) {
    await ada.wire.send(newPet(`p${seq}`));
    await soon(() => expect(stream.heard()).toContain(`"seq":${seq}`));
  }
  expect(await at(other, ada).wire.download()).toHaveLength(3);
  stream.close();
});

test.each([
  ['another instance', (visitor) => visitor.call('account.logOut')],
  ['the command line', ({ account }) => one.run('user', 'reset-password', account.username)]
])('a login that is ended by %s loses its stream', async (by, end) => {
  const visitor = await signedUp(one, by.replaceAll(' ', '-'));
  const stream = await at(other, visitor).listen();
  await soon(() => expect(stream.heard()).toContain('"seq":0'));
  const ended = vi.fn();
  void stream.ended.then(ended);
  await end(visitor);
  await soon(() => expect(ended).toHaveBeenCalled());
});

/** The same request at both instances at once. */
const atBoth = <T>(send: (server: TestServer) => Promise<T>) => Promise.all([one, other].map(send));
const statusesOf = (answers: { status: number }[]) => answers.map(({ status }) => status).sort();

test('a retry at another instance writes once, and a reset there ends the token', async () => {
  const owner = await signedUp(one, 'scripted');
  const token = (await one.run('token', 'create', 'Scale', '--user', 'scripted')).stdout.trim();
  const post = (key: string) => (server: TestServer) =>
    withToken(server, token).send('/api/v1/pets', {
      method: 'POST',
      body: '{"fields":{"name":"Rex"}}',
      headers: { 'idempotency-key': key }
    });
  for (const key of 'abcde') expect(statusesOf(await atBoth(post(key)))).toEqual([201, 201]);
  expect(await owner.wire.download()).toHaveLength(5);

  const { data: code } = await owner.call('recovery.makeCode', { password: PASSWORD });
  const input = { name: 'scripted', code, newPassword: 'a new password' };
  const resets = await atBoth((server) => new Visitor(server).call('recovery.resetByCode', input));
  expect(statusesOf(resets)).toEqual([200, 401]);
  expect(statusesOf(await atBoth(post('f')))).toEqual([401, 401]);
});

test('a challenge or a device link that one instance made is used once, at either', async () => {
  const owner = await signedUp(one, 'keyed');
  const key = new Authenticator(other.url);
  const { data: options } = await owner.call('passkeys.beginAdding');
  expect((await at(other, owner).call('passkeys.add', key.create(options))).status).toBe(200);
  const { data: challenge } = await new Visitor(one).call('passkeys.beginLogIn');
  const logins = await atBoth((server) =>
    new Visitor(server).call('passkeys.logIn', key.get(challenge, { origin: server.url }))
  );
  expect(statusesOf(logins)).toEqual([200, 401]);

  const { data: token } = await owner.call('deviceLinks.offer');
  const claims = await atBoth((server) => new Visitor(server).call('deviceLinks.claim', { token }));
  expect(statusesOf(claims)).toEqual([200, 403]);
  await at(other, owner).call('deviceLinks.confirm', { token });
  const claim = claims.find(({ data }) => data).data;
  const entries = await atBoth((server) => new Visitor(server).call('deviceLinks.logIn', claim));
  expect(statusesOf(entries)).toEqual([200, 403]);
});

test('a shared space’s commits and removals reach a member on the other instance', async () => {
  const [owner, guest] = [await signedUp(one, 'owner'), await signedUp(other, 'guest')];
  const space = 'the-home';
  await owner.call('spaces.create', { space, name: 'Home' });
  const { data } = await owner.call('spaces.invite', { space, role: 'viewer', days: 1 });
  await guest.call('spaces.join', data);
  // The signal of the joining may still end a stream that opens at once.
  const stream = await soon(async () => {
    const opened = await guest.listen();
    await vi.waitFor(() => expect(opened.heard()).toContain(`"space":"${space}"`), 2_000);
    return opened;
  });
  const ended = vi.fn();
  void stream.ended.then(ended);
  await owner.call('sync.push', { space, seen: null, mutations: [mutation(newPet('rex'))] });
  await soon(() => expect(stream.heard()).toContain(`{"space":"${space}","seq":1}`));
  await owner.call('spaces.remove', { space, account: guest.account.id });
  await soon(() => expect(ended).toHaveBeenCalled());
});

test('wrong passwords are counted across instances', async () => {
  await signedUp(one, 'guessed');
  const statuses = [];
  for (let n = 0; n < 12; n++) {
    statuses.push((await new Visitor(n % 2 ? one : other).logIn('guessed', 'wrong')).status);
  }
  expect(statuses).toEqual([...Array(10).fill(401), 429, 429]);
});

test('instances outlive the loss of their connections, and announce what they missed', async () => {
  const visitor = await signedUp(one, 'cut');
  const stream = await at(other, visitor).listen();
  await soon(() => expect(stream.heard()).toContain('"seq":0'));
  await inPostgres(
    url,
    `select pg_terminate_backend(pid, 5000) from pg_stat_activity where ${OURS}`
  );
  const edit = mutation(newPet('rex'));
  await soon(() => visitor.wire.push([edit]));
  await soon(() => expect(stream.heard()).toContain('"seq":1'));
  stream.close();
});

test('an instance is unhealthy once a newer version has migrated the database', async () => {
  const status = async () => (await fetch(`${one.url}/healthz`)).status;
  await inPostgres(url, 'update schema_version set version = version + 1');
  expect(await status()).toBe(503);
  await inPostgres(url, 'update schema_version set version = version - 1');
  expect(await status()).toBe(200);
});

const household = (n: number) =>
  mutation(create('owner', `o${n}`, { name: 'Ann' }), newPet(`p${n}`, { owner: id(`o${n}`) }));

test('killed in the middle of a push, an instance leaves nothing of it, and no lock', async () => {
  const visitor = await signedUp(one, 'halfway');
  const edit = household(1);
  // A push writes its records and receipts, and then waits here to write its commit.
  const holding = inPostgres(url, 'begin; lock commits in share mode; select pg_sleep(60)').catch(
    () => {}
  );
  const waiting = (event: string) =>
    `from pg_stat_activity where ${OURS} and wait_event = '${event}'`;
  const isWaiting = async (event: string) =>
    expect(await inPostgres(url, `select ${waiting(event)}`)).toHaveLength(1);
  await soon(() => isWaiting('PgSleep'));
  const cutOff = expect(visitor.wire.push([edit])).rejects.toThrow();
  await soon(() => isWaiting('relation'));
  await one.kill();
  await inPostgres(url, `select pg_cancel_backend(pid) ${waiting('PgSleep')}`);
  await Promise.all([holding, cutOff]);

  const { wire } = at(other, visitor);
  expect(await wire.download()).toEqual([]);
  expect((await wire.push([edit])).verdicts).toMatchObject([{ status: 'accepted', seq: 1 }]);
  await one.restart();
});

test('devices that fail over from a killed instance have each edit land once', async () => {
  const visitor = await signedUp(one, 'busy');
  const [first, second] = [visitor.wire, at(other, visitor).wire];
  const sent: Mutation[] = [];
  const verdicts = new Map();
  let failovers = 0;

  for (const killAfter of [3, 11, 20]) {
    let replies = 0;
    const device = async (index: number) => {
      for (let round = 0; round < 10; round++) {
        const batch = times(1 + index, (n) => household(sent.length + n));
        sent.push(...batch);
        const reply = await (index % 3 ? first : second).push(batch).catch(() => {
          failovers++;
          return second.push(batch);
        });
        for (const verdict of reply.verdicts) verdicts.set(verdict.id, verdict);
        if (++replies === killAfter) await one.kill();
      }
    };
    await Promise.all(times(6, device));
    await one.restart();
  }

  expect(failovers).toBeGreaterThan(0);
  expect([...verdicts.values()].filter(({ status }) => status !== 'accepted')).toEqual([]);
  expect(await first.download()).toHaveLength(2 * sent.length);
  const again = await first.push(sent);
  expect(again.verdicts).toEqual(sent.map((edit) => verdicts.get(edit.id)));
  expect(again.head.seq).toBe(3 * 6 * 10);
});
