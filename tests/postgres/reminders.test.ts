import { expect, onTestFinished, test, vi } from 'vitest';
import { signedUp } from '../process/visitor';
import { newSchedule } from '../support/care';
import { newPet, times } from '../support/operations';
import { emptyPostgres, inPostgres } from '../support/postgres';
import { PushService } from '../support/push-service';
import { scratchServer } from '../support/scratch';

test('two servers have one key, and send each device its reminder once', async () => {
  const [url, service] = [await emptyPostgres(), await PushService.start()];
  onTestFinished(() => service.close());
  const env = { ...service.env, DATABASE_URL: url };
  const servers = await Promise.all(times(2, () => scratchServer({ env })));
  const visitors = await Promise.all(times(12, (n) => signedUp(servers[n % 2], `user${n}`)));
  const keys = await Promise.all(
    visitors.map(async (one) => (await one.query('reminders.key')).data)
  );
  expect(new Set(keys).size).toBe(1);

  const due = new Date(Date.now() - 60_000).toISOString();
  const rule = { zone: 'UTC', start: due.slice(0, 10), times: due.slice(11, 16) };
  const inboxes = [];
  for (const visitor of visitors) {
    inboxes.push(service.inbox(keys[0]));
    const device = { zone: 'UTC', site: servers[0].url, database: 'satchel' };
    await visitor.call('reminders.subscribe', { ...inboxes.at(-1).subscription, ...device });
    await visitor.wire.send(newPet('maddy'), newSchedule('insulin', 'maddy', rule));
  }

  // As if the schedules had been there before their time. Both servers tick at the same moments.
  await inPostgres(url, `update alarms set at = ${Date.now() - 180_000}`);
  await vi.waitFor(() => expect(inboxes.every(({ requests }) => requests)).toBe(true), 60_000);
  await Promise.all(servers.map((server) => server.stop()));
  expect(inboxes.map(({ requests }) => requests)).toEqual(times(12, () => 1));
  expect(servers.flatMap(({ log }) => log.filter(({ level }) => level === 'error'))).toEqual([]);
});
