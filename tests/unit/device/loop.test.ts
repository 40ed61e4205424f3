import { expect, onTestFinished, test } from 'vitest';
import { SyncLoop } from '$lib/device/sync/loop';
import { syncStatus } from '$lib/device/sync/status';
import { RequestFailed } from '$lib/device/sync/transport';
import { newPet } from '../../support/operations';
import { twoDevices } from './tab';

const POLL_MS = 20_000;
const OFFLINE = new RequestFailed('offline', 'The server cannot be reached.');

/** A loop with one edit to send, a network that the test can break and a timer that it fires. */
async function looping(random = () => 1) {
  const devices = await twoDevices();
  const { replica, transport } = devices.phone;
  await devices.phone.save(newPet('rex'));
  const network = { failure: undefined, requests: 0, afterReply: async () => {} };
  const timer = { ms: undefined, fire: undefined, onSet: () => {} };

  const through = (call) => async (request) => {
    network.requests++;
    if (network.failure) throw network.failure;
    return call(request).finally(network.afterReply);
  };
  const loop = new SyncLoop(
    replica,
    { push: through(transport.push), pull: through(transport.pull) },
    {
      after(ms, fire) {
        Object.assign(timer, { ms, fire }).onSet();
        return () => Object.assign(timer, { ms: undefined, fire: undefined });
      },
      random,
      pollMs: () => POLL_MS
    }
  );
  onTestFinished(() => loop.stop());

  /** Resolves with how long the loop means to sleep next. */
  const sleepAfter = (start: () => void) =>
    new Promise((resolve) => {
      timer.onSet = () => resolve(timer.ms);
      start();
    });
  const [wake, tick] = [() => sleepAfter(() => loop.wake()), () => sleepAfter(timer.fire)];
  const status = () => syncStatus(replica.snapshot, loop);
  return { ...devices, loop, network, timer, sleepAfter, wake, tick, status };
}

test.each([
  [1, [1_000, 2_000, 4_000, 8_000, 16_000, 30_000, 30_000]],
  [0, [500, 1_000, 2_000, 4_000, 8_000, 15_000, 15_000]]
])('a failed push retries by itself, with backoff and a jitter of %i', async (random, waits) => {
  const { network, wake, tick, onServer } = await looping(() => random);
  network.failure = OFFLINE;
  const slept = [await wake()];
  while (slept.length < waits.length) slept.push(await tick());
  expect(slept).toEqual(waits);

  network.failure = undefined;
  expect([await tick(), (await onServer()).length]).toEqual([POLL_MS, 1]);
  network.failure = OFFLINE;
  expect(await tick()).toBe(waits[0]);
});

test('a reconnect or focus retries at once, without waiting for the backoff', async () => {
  const { network, wake, status } = await looping();
  network.failure = OFFLINE;
  await wake();
  network.failure = undefined;
  await wake();
  expect(status().words).toBe('Synced');
});

test.each([
  [40, 40_000],
  [86_400, 300_000],
  [-5, 1_000]
])('asked to pause for %i s, it sends nothing for %i ms', async (retryAfterSeconds, ms) => {
  const { loop, network, wake, tick, status } = await looping();
  network.failure = new RequestFailed('proxy', 'Pause.', { retryAfterSeconds });
  expect(await wake()).toBe(ms);
  network.failure = undefined;
  loop.wake();
  await tick();
  expect([network.requests, status().words]).toEqual([2, 'Synced']);
});

test('a short pause that is asked for again and again does not undo the backoff', async () => {
  const { network, wake, tick } = await looping();
  network.failure = new RequestFailed('proxy', 'Pause.', { retryAfterSeconds: 2 });
  expect([await wake(), await tick(), await tick()]).toEqual([2_000, 2_000, 4_000]);
});

test('without an event stream, polling brings other devices’ edits', async () => {
  const { phone, laptop, wake, tick } = await looping();
  await wake();
  await laptop.save(newPet('tom'));
  await laptop.sync();
  await tick();
  expect(phone.names()).toEqual(['rex', 'tom']);
});

test('a commit announced during a round gets a round of its own', async () => {
  const { phone, laptop, loop, network, wake } = await looping();
  network.afterReply = async () => {
    network.afterReply = async () => {};
    await laptop.save(newPet('tom'));
    await laptop.sync();
    loop.onRemoteCommit(laptop.replica.snapshot.state.seq);
  };
  await wake();
  expect([phone.names(), loop.caughtUp]).toEqual([['rex', 'tom'], true]);
  loop.onRemoteCommit(phone.replica.snapshot.state.seq);
  expect(loop.caughtUp).toBe(true);
});

test('the announcement of a device’s own push costs no second round', async () => {
  const { loop, network, wake } = await looping();
  network.afterReply = async () => loop.onRemoteCommit(1);
  await wake();
  expect([network.requests, loop.caughtUp]).toEqual([1, true]);
});

test('changes that an event once carried do not come back after a restore', async () => {
  const { backend, phone, laptop, loop, sleepAfter, wake, tick } = await looping();
  await wake();
  const backup = await backend.backup();
  await laptop.sync();
  await laptop.save(newPet('lost'));
  let reply;
  await laptop.sync({ push: async (request) => (reply = await laptop.transport.push(request)) });
  await sleepAfter(() => loop.onRemoteCommit(reply.head.seq, reply.changes));
  expect(phone.names()).toEqual(['lost', 'rex']);

  await backend.restore(backup);
  for (let polls = 0; polls < 2; polls++) {
    await tick();
    expect([phone.names(), phone.status]).toEqual([['rex'], '1 record to put back']);
  }
});

test('an edit of a tab that was closed before it could send is sent after a short grace', async () => {
  const { phone, loop, sleepAfter, wake, tick, onServer } = await looping();
  await wake();
  await (await phone.sibling()).save(newPet('tom'));
  await phone.replica.refresh();
  expect(await sleepAfter(() => loop.onOtherTabWrite())).toBe(3_000);
  await tick();
  expect(await onServer()).toHaveLength(2);
});

test('a stopped loop leaves no timer', async () => {
  const { loop, timer, wake } = await looping();
  await wake();
  loop.stop();
  expect(timer.fire).toBeUndefined();
});

test.each([
  [OFFLINE, 'offline', 'Offline, 1 change waiting'],
  [new RequestFailed('server', 'Busy. Wait.'), 'attention', 'Busy, 1 change waiting'],
  [
    new RequestFailed('server', 'Out.', { reason: 'signed-out' }),
    'signed-out',
    'Logged out, 1 change waiting'
  ],
  [new DOMException('', 'QuotaExceededError'), 'attention', 'Storage problem']
])('after "%s" the edit waits, and the indicator says why', async (failure, state, words) => {
  const { network, wake, tick, status, onServer } = await looping();
  network.failure = failure;
  await wake();
  expect(status()).toMatchObject({ state, words });
  network.failure = undefined;
  await tick();
  expect(await onServer()).toHaveLength(1);
});
