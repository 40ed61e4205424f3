import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openPostgres } from '$lib/server/database/postgres';
import { startPgBouncer } from '../../scripts/pgbouncer.js';
import { signedUp, Visitor } from '../process/visitor';
import { newPet, times } from '../support/operations';
import { inPostgres, POSTGRES } from '../support/postgres';
import { scratchFolder, scratchServer } from '../support/scratch';

/** An empty database. A schema would not do: PgBouncer refuses the URL that picks one. */
async function reached(way: 'directly' | Parameters<typeof startPgBouncer>[1]) {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await inPostgres(POSTGRES, `create database ${name}`);
  const direct = new URL(name, POSTGRES).href;
  if (way === 'directly') return direct;
  const { url, stop } = await startPgBouncer(direct, way);
  onTestFinished(stop);
  return url;
}

const TIMEOUTS = `select current_setting('lock_timeout') as lock,
  current_setting('idle_in_transaction_session_timeout') as idle`;

describe.each(['directly', 'session', 'transaction'] as const)('connected: %s', (way) => {
  test('transactions have their timeouts, which reach no other client', async () => {
    const url = await reached(way);
    const database = await openPostgres(url, () => {});
    onTestFinished(() => database.close());
    const ask = async (db) => (await sql.raw(TIMEOUTS).execute(db)).rows;
    const answers = [database.read(ask), database.write(ask), database.writeSpace('any', ask)];
    expect(await Promise.all(answers)).toEqual(times(3, () => [{ lock: '10s', idle: '30s' }]));
    expect(await inPostgres(url, TIMEOUTS)).toEqual([{ lock: '0', idle: '0' }]);
  });

  test('two instances start together, sync, and announce each other’s changes', async () => {
    const env = { DATABASE_URL: await reached(way), FILES_DIR: scratchFolder() };
    const [one, other] = await Promise.all(times(2, () => scratchServer({ env })));
    const ada = await signedUp(one, 'ada');
    const there = Object.assign(new Visitor(other), { account: ada.account, cookie: ada.cookie });
    const stream = await there.listen();
    // Sooner than the heartbeat, at which an instance would find out in any case.
    const soon = (check: () => unknown) => vi.waitFor(check, 10_000);
    for (const seq of [1, 2, 3]) {
      await ada.wire.send(newPet(`p${seq}`));
      await soon(() => expect(stream.heard()).toContain(`"seq":${seq}`));
    }
    await Promise.all(times(20, (n) => (n % 2 ? ada : there).wire.send(newPet(`q${n}`))));
    expect(await there.wire.download()).toHaveLength(23);

    const ended = vi.fn();
    void stream.ended.then(ended);
    await ada.call('account.logOut');
    await soon(() => expect(ended).toHaveBeenCalled());
    const troubles = [...one.log, ...other.log].filter(({ level }) => level !== 'info');
    expect(troubles.map(({ event }) => event)).toEqual(
      way === 'transaction' ? ['notifications do not arrive, polling instead'] : []
    );
  });
});

test('statement pooling is refused at the start, with the cause', async () => {
  await expect(openPostgres(await reached('statement'), () => {})).rejects.toThrow(
    /^Cannot use the PostgreSQL database: .*statement pooling/
  );
});
