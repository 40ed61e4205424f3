import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fetchAnswer } from '$lib/device/browser/fetch';

/** How a request fails when a proxy answers it with just these headers. */
async function failureAt(status: number, headers: Record<string, string>) {
  const proxy = createServer((_, response) => {
    response.sendDate = false;
    response.writeHead(status, { ...headers, connection: 'close' }).end('Not now');
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  const url = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  return fetchAnswer(url, undefined, new AbortController()).catch((error) => error);
}

function setClock(now: string) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(now) });
  onTestFinished(() => void vi.useRealTimers());
}

const date = 'Tue, 01 Jan 2030 09:00:00 GMT';

test.each([
  [429, '120', 120],
  [503, '120', 120],
  [429, 'Tue, 01 Jan 2030 09:02:00 GMT', 120],
  [503, 'Tue, 01 Jan 2030 09:02:00 GMT', 120],
  [503, 'Tuesday, 01-Jan-30 09:02:00 GMT', 120],
  [503, 'Tue Jan  1 09:02:00 2030', 120],
  [503, 'Tue, 01 Jan 2030 08:00:00 GMT', undefined],
  [503, '0', undefined],
  [503, '-5', undefined],
  [503, 'soon', undefined],
  [401, '120', undefined]
])('%i with Retry-After "%s" is a pause of %s s, by any clock', async (status, value, seconds) => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const now of ['2028-01-01', '2032-01-01']) {
    setClock(now);
    const { detail } = await failureAt(status, { date, 'retry-after': value });
    expect(detail.retryAfterSeconds).toBe(seconds);
  }
});

test('without the sender’s time, a date is read by the device’s clock', async () => {
  setClock('2030-01-01T08:59:00Z');
  expect((await failureAt(503, { 'retry-after': date })).detail.retryAfterSeconds).toBe(60);
});
