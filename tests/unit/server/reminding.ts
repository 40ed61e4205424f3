import { readFileSync } from 'node:fs';
import { globalAgent } from 'node:https';
import { afterAll, beforeAll, expect } from 'vitest';
import { tick } from '$lib/server/reminders/clock';
import { newSchedule } from '../../support/care';
import { group } from '../../support/group';
import { newPet } from '../../support/operations';
import { PushService } from '../../support/push-service';

export let service: PushService;

beforeAll(async () => {
  service = await PushService.start();
  globalAgent.options.ca = readFileSync(service.certificate.cert);
});

afterAll(() => service.close());

/** London's summer time, in 2025 unless it says otherwise. */
export const at = (time: string) => Date.parse(time.endsWith('Z') ? time : `2025-${time}+01:00`);

export const DEVICE = { zone: 'Europe/London', site: 'http://localhost:3000', database: 'satchel' };

/** Maddy gets insulin at 08:00 and 20:00. Ada and Bob each have reminders on. It is 10 June, 07:00. */
export async function household({ role = 'editor', schedule = {}, from = '06-10T07:00' } = {}) {
  let now = at(from);
  const logged = [];
  const settings = {
    now: () => now,
    pushHosts: [service.host],
    log: (...line) => logged.push(line)
  };
  const all = await group(role, settings);
  const { backend, ada, bob, wireOf } = all;
  const send = async (...ops) =>
    expect(await wireOf(ada).send(...ops)).toMatchObject({ status: 'accepted' });
  async function subscribe(member, device = {}) {
    const { reminders } = backend.as(member);
    const inbox = service.inbox(await reminders.key());
    await reminders.subscribe({ ...inbox.subscription, ...DEVICE, ...device });
    return inbox;
  }
  await send(newPet('maddy', { name: 'Maddy' }), newSchedule('insulin', 'maddy', schedule));
  const setClock = (time: string) => (now = at(time));
  /** The server looks at the clock at each of these times. */
  async function pass(...times: string[]) {
    for (const time of times) {
      setClock(time);
      await tick(backend.services);
    }
  }
  const [adas, bobs] = [await subscribe(ada), await subscribe(bob)];
  await pass(from);
  return { ...all, adas, bobs, logged, send, subscribe, setClock, pass };
}
