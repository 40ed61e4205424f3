import { expect } from '@playwright/test';

/** Where a server puts values of its own making, which differ from one run to the next. */
const RANDOM = ['id', 'space', 'token', 'roster', 'owner'];
const isTime = (value) => typeof value === 'number' && value > 1e12;

/** A reply with the records of its chunks, which travel as JSON in strings, read. */
const opened = (reply) =>
  JSON.parse(JSON.stringify(reply), (key, value) =>
    key === 'chunks' ? value.map((chunk) => JSON.parse(chunk)) : value
  );

/** Sends recorded requests to an empty server. Each reply must hold all that the recorded one did. */
export async function replay(url: string, exchanges) {
  const renamed = new Map<string, string>();
  const current = (text: string) =>
    [...renamed].reduce((result, [then, now]) => result.replaceAll(then, now), text);
  let [sent, cookie] = ['', ''];

  /** The recorded value as it should be now. */
  const expected = (recorded, actual, key = '') => {
    if (isTime(recorded)) return expect.any(Number);
    if (typeof recorded === 'string' && recorded) {
      const isNew = RANDOM.includes(key) && !sent.includes(recorded) && !renamed.has(recorded);
      if (isNew && typeof actual === 'string') renamed.set(recorded, actual);
      return current(recorded);
    }
    if (typeof recorded !== 'object' || !recorded) return recorded;
    if (Array.isArray(recorded)) return recorded.map((one, at) => expected(one, actual?.[at]));
    const entries = Object.entries(recorded);
    return Object.fromEntries(entries.map(([k, one]) => [k, expected(one, actual?.[k], k)]));
  };

  for (const { reply, ...recorded } of exchanges) {
    sent += JSON.stringify(recorded);
    const { path, headers, ...request } = JSON.parse(current(JSON.stringify(recorded)));
    const response = await fetch(url + path, {
      ...request,
      headers: { ...headers, origin: url, cookie }
    });
    cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? cookie;
    const actual = opened(await response.json());
    expect(actual, path).toMatchObject(expected(opened(reply), actual));
  }
}
