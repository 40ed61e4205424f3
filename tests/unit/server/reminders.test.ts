import { describe, expect, test } from 'vitest';
import { addDays } from '$lib/model/calendar';
import { tick } from '$lib/server/reminders/clock';
import { createServices } from '$lib/server/services';
import { newDose, newSchedule, pastDoses } from '../../support/care';
import { create, id, restore, times, trash, update } from '../../support/operations';
import { at, household } from './reminding';

const DUE = 'Insulin for Maddy: Due at 08:00 · 2 IU';
const LATE = 'Insulin for Maddy: Late, was due at 08:00 · 2 IU';
const given = newDose('morning', 'insulin', '2025-06-10T08:00');

test('each device is reminded once, and once more when it is late', async () => {
  const { adas, bobs, pass } = await household();
  await pass('06-10T07:59:59');
  expect(adas.take()).toEqual([]);
  await pass(
    '06-10T08:00',
    '06-10T08:00',
    '06-10T08:29',
    '06-10T08:30',
    '06-10T09:00',
    '06-10T19:59'
  );
  const [first, second] = adas.messages;
  expect([adas.take(), bobs.take()]).toEqual(times(2, () => [DUE, LATE]));
  expect(first.headers).toMatchObject({
    ttl: '14400',
    urgency: 'high',
    topic: second.headers.topic
  });
  expect(first.claims.sub).not.toContain('localhost');
});

test('"Done" is a record that the server accepts, and then nobody is reminded again', async () => {
  const { bob, wireOf, adas, bobs, pass } = await household({ role: 'carer' });
  await pass('06-10T08:00');
  const { kind, fields, timeField } = bobs.messages[0].notification.done;
  expect(fields).toMatchObject({ due: '2025-06-10T08:00', amount: '2 IU', by: bob.account.id });
  const done = create(kind, 'tapped', { ...fields, [timeField]: '2025-06-10T08:01:00+01:00' });
  expect(await wireOf(bob).send(done)).toMatchObject({ status: 'accepted' });
  await pass('06-10T08:30');
  expect(adas.take()).toEqual([DUE]);
});

test('a viewer is told, and offered no "Done"', async () => {
  const { bobs, pass } = await household({ role: 'viewer' });
  await pass('06-10T08:00');
  expect(Object.keys(bobs.messages[0].notification)).not.toContain('done');
});

test.each([
  ['done early', given, trash('morning')],
  ['paused', update('insulin', 'paused', true), update('insulin', 'paused', null, true)],
  ['in the trash', trash('insulin'), restore('insulin')],
  ['for a pet in the trash', trash('maddy'), restore('maddy')],
  [
    'for an archived pet',
    update('maddy', 'archived', 'died'),
    update('maddy', 'archived', null, 'died')
  ]
])('nothing goes out for what is %s, until that is undone', async (_, change, undo) => {
  const { adas, pass, send } = await household();
  await send(change);
  await pass('06-10T08:00', '06-10T08:10');
  expect(adas.take()).toEqual([]);
  await send(undo);
  await pass('06-10T08:11', '06-10T08:30');
  expect(adas.take()).toEqual([LATE]);
});

test('a dose that was given shortly before is pointed out', async () => {
  const { adas, pass, send } = await household();
  await send(newDose('moved', 'insulin', '2025-06-10T06:30'));
  await pass('06-10T08:00');
  expect(adas.take()).toEqual([DUE.replace('·', '· Last given at 06:30 ·')]);
});

test('a schedule that is made at noon says nothing of the morning', async () => {
  const { adas, pass } = await household({ from: '06-10T12:00' });
  await pass('06-10T12:01', '06-10T20:00');
  expect(adas.take()).toEqual([DUE.replace('08', '20')]);
});

test('one that goes by the last dose follows it', async () => {
  const { adas, pass, send } = await household({
    schedule: { repeat: 'after', every: 6, unit: 'hours' }
  });
  await send(
    newDose('early', 'insulin', '2025-06-10T08:00', { time: '2025-06-10T07:00:00+01:00' })
  );
  await pass('06-10T08:00', '06-10T12:59', '06-10T13:00');
  expect(adas.take()).toEqual([DUE.replace('08', '13')]);
});

test.each([
  ['skip', '2025-03-30', 'Due at 02:30'],
  ['repeat', '2025-10-26', 'Due at 01:30']
])('a time that the clocks %s is reminded of once', async (_, start, words) => {
  const { adas, pass } = await household({
    schedule: { start, times: '01:30' },
    from: `${start}T00:00Z`
  });
  await pass(
    ...['00:30', '01:00', '01:30', '02:00', '02:30', '03:00'].map((time) => `${start}T${time}Z`)
  );
  expect(adas.take().map((line) => /Due at \S+|Late/.exec(line)[0])).toEqual([words, 'Late']);
});

test('a carer in another zone is told at the same moment, in their own time', async () => {
  const { bob, subscribe, pass } = await household({ role: 'carer' });
  const abroad = await subscribe(bob, { zone: 'America/New_York' });
  await pass('06-10T08:00');
  expect(abroad.take()).toEqual([DUE.replace('08', '03')]);
});

describe('servers', () => {
  test.each([
    ['before', ['06-10T07:59:58']],
    ['after', ['06-10T08:00:01']]
  ])(
    'a restart in the due minute, %s the reminder, neither loses nor repeats it',
    async (_, ticks) => {
      const { backend, adas, pass } = await household();
      await pass(...ticks);
      await backend.restart();
      await pass('06-10T08:00:40', '06-10T08:05');
      expect(adas.take()).toEqual([DUE]);
    }
  );

  test('one that dies between taking a reminder and sending it leaves it to the next', async () => {
    const { backend, adas, bobs, pass, setClock } = await household();
    const { database } = backend.services;
    const dying = Object.create(database, { read: { value: () => Promise.reject(new Error()) } });
    for (const name of ['alone', 'write', 'writeSpace'])
      dying[name] = database[name].bind(database);
    setClock('06-10T08:00');
    await tick({ ...backend.services, database: dying });
    expect(adas.take()).toEqual([]);
    await pass('06-10T08:02', '06-10T08:05');
    expect([adas.take(), bobs.take()]).toEqual([[DUE], [DUE]]);
  });

  test('two that share a database send each once, also if one’s clock is behind', async () => {
    const { backend, adas, bobs, pass, send, setClock } = await household();
    const { database, now } = backend.services;
    const other = createServices(database, { ...backend.services, now: () => now() + 1_000 });
    setClock('06-10T08:00');
    await Promise.all([backend.services, other, backend.services, other].map((one) => tick(one)));
    setClock('06-10T07:59:50');
    await send(update('insulin', 'type', 'medicine'));
    await pass('06-10T08:00:05');
    expect([adas.take(), bobs.take()]).toEqual([[DUE], [DUE]]);
  });

  test('after downtime there is one summary, of what is still not recorded', async () => {
    const { adas, pass, send } = await household();
    await send(newSchedule('walk', 'maddy', { name: 'Walk', times: '07:30, 12:00' }), given);
    await pass('06-10T21:00', '06-10T21:01');
    expect(adas.take()).toEqual([
      '3 things not recorded: Walk for Maddy: due at 07:30\nWalk for Maddy: due at 12:00\nInsulin for Maddy: due at 20:00'
    ]);
  });
});

test('many at one moment are one message', async () => {
  const { adas, pass, send } = await household();
  await send(...times(9, (n) => newSchedule(`more${n}`, 'maddy')));
  await pass('06-10T08:00');
  expect(adas.take()).toEqual([expect.stringMatching(/^10 things due: .*and 4 more$/s)]);
});

test('the longest texts still fit in a message, with "Done"', async () => {
  const [name, dose, instructions] = [500, 100, 5_000].map((length) => '猫'.repeat(length));
  const { adas, pass, send } = await household({ schedule: { name, dose, instructions } });
  await send(update('maddy', 'name', '🐈'.repeat(250), 'Maddy'));
  await pass('06-10T08:00');
  expect(adas.messages[0].notification.done.fields.amount).toBe(dose);
});

test('health records of all spaces come in one digest, in the device’s morning', async () => {
  const { ada, bob, wireOf, subscribe, adas, pass, send } = await household({
    schedule: { start: '2026-01-01' }
  });
  const dose = (name, pet, due) =>
    create('healthRecord', name.toLowerCase(), {
      pet: id(pet),
      type: 'medication',
      name,
      date: '2025-01-01',
      due
    });
  await send(dose('Fleas', 'maddy', '2025-06-08'), dose('Teeth', 'maddy', '2025-09-01'));
  await wireOf(ada, ada.account.space).send(
    create('pet', 'nona', { name: 'Nona' }),
    dose('Rabies', 'nona', '2025-06-10')
  );
  const abroad = await subscribe(bob, { zone: 'America/New_York' });
  await pass('06-10T08:59', '06-10T09:00', '06-10T13:59');
  const fleas = 'Fleas for Maddy: 2 days overdue';
  expect([adas.take(), abroad.take()]).toEqual([
    [`Health today: Rabies for Nona: due today\n${fleas}`],
    []
  ]);
  await pass('06-10T14:00');
  expect([adas.take(), abroad.take()]).toEqual([[], [`Health today: ${fleas}`]]);
  await send(trash('fleas'));
  await pass('06-11T14:00');
  expect(abroad.take()).toEqual([]);
});

describe('a minute’s work', () => {
  /** The statements of a tick at 08:00, and the rows that they gave. */
  async function workWith(ops, schedule = {}) {
    const { backend, adas, pass, send, setClock } = await household({ schedule });
    for (let start = 0; start < ops.length; start += 2_500)
      await send(...ops.slice(start, start + 2_500));
    await pass('06-10T07:01');
    const work = { statements: 0, rows: 0 };
    const counterOf = (attempt) => ({
      transformQuery: ({ node }) => (attempt.statements++, node),
      transformResult: async ({ result }) => ((attempt.rows += result.rows.length), result)
    });
    const { database } = backend.services;
    // PostgreSQL runs a transaction again that collides with another, so only the last try counts.
    const counting = ['alone', 'read', 'write', 'writeSpace'].map((name) => [
      name,
      async (...args) => {
        let attempt;
        const counted = (db) =>
          args.at(-1)(db.withPlugin(counterOf((attempt = { statements: 0, rows: 0 }))));
        const result = await database[name](...args.with(-1, counted));
        work.statements += attempt.statements;
        work.rows += attempt.rows;
        return result;
      }
    ]);
    setClock('06-10T08:00');
    await tick({ ...backend.services, database: Object.fromEntries(counting) });
    expect(adas.take()).toEqual([DUE]);
    return work;
  }

  test('is the same with 10,000 schedules that are not due', async () => {
    const others = times(10_000, (n) => newSchedule(`other-${n}`, 'maddy', { times: '15:00' }));
    expect(await workWith(others)).toEqual(await workWith([]));
  });

  test.each([{}, { repeat: 'after', every: 12, unit: 'hours' }])(
    'is the same after five years as after one: %o',
    async (rule) => {
      const after = (days) =>
        workWith(pastDoses('insulin', days, '2025-06-10'), {
          ...rule,
          start: addDays('2025-06-10', -days)
        });
      expect(await after(5 * 365)).toEqual(await after(365));
    }
  );

  test('leaves nothing behind', async () => {
    const { backend, pass } = await household({ schedule: { count: 1 } });
    await pass('06-10T08:00', '06-10T08:30', '06-10T21:00');
    const rowsOf = (table) => backend.query((db) => db.selectFrom(table).selectAll().execute());
    expect([await rowsOf('alarms'), await rowsOf('deliveries')]).toEqual([[], []]);
    expect((await rowsOf('subscriptions'))[0].digest_at).toBe(at('06-11T09:00'));
  });
});
