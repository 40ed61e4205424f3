import { expect, test } from 'vitest';
import { newPet, update } from '../../support/operations';
import { DAY_MS, Editor } from '../../support/years';
import { offline, twoDevices } from './tab';

async function inUse() {
  let time = Date.UTC(2030, 0);
  const devices = await twoDevices([newPet('rex')], { now: () => time, wholeCommits: 10 });
  const { backend, phone } = devices;
  const faults = {};
  const editor = new Editor(phone.replica, {
    ...phone.transport,
    forget: (request) => (faults.forget ?? phone.transport.forget)(request)
  });
  await editor.create(20);
  async function live(days: number) {
    for (let day = 0; day < days; day++, time += DAY_MS) await editor.edit(2);
  }
  const all = (table) => backend.query((db) => db.selectFrom(table).selectAll().execute());
  const rows = async () => (await all('receipts')).length + (await all('commits')).length;
  return { ...devices, faults, editor, live, rows, all };
}

test('an account that only edits stops growing, on the server and on the device', async () => {
  const { phone, editor, live, rows, all } = await inUse();
  const sizes = async () => [
    await rows(),
    (await all('spaces')).find(({ id }) => id === phone.replica.space).bytes,
    await editor.deviceBytes()
  ];
  // They go up and down between two tidyings.
  async function highest(days: number) {
    let most = [0, 0, 0];
    for (let day = 0; day < days; day++) {
      await live(1);
      most = (await sizes()).map((size, at) => Math.max(size, most[at]));
    }
    return most;
  }
  const early = await highest(220);
  await live(200);
  for (const [at, size] of (await highest(120)).entries())
    expect(size).toBeLessThan(early[at] * 1.1);
});

test('an edit whose reply was lost takes effect once, when its device is back after a year', async () => {
  const { phone, laptop, live } = await inUse();
  await laptop.save(update('rex', 'colour', 'Brown'));
  const push = (request) => laptop.transport.push(request).then(offline);
  await expect(laptop.sync({ push })).rejects.toThrow();
  await phone.sync();
  await phone.save(update('rex', 'colour', 'Black', 'Brown'));
  await live(365);

  const rewinds = [];
  const watched = (request) =>
    laptop.transport.push(request).then((reply) => (rewinds.push('rewound' in reply), reply));
  await laptop.sync({ push: watched });
  expect(rewinds).toEqual([false]);
  expect(laptop.get('rex')).toEqual(phone.get('rex'));
  expect([laptop.get('rex').fields.colour, laptop.get('rex').reviews]).toEqual([
    'Black',
    undefined
  ]);
});

test('after a restore, the last 30 days are sent again, and each edit counts once', async () => {
  const { backend, phone, live, onServer } = await inUse();
  await live(100);
  const backup = await backend.backup();
  await live(10);
  const before = await onServer();
  await backend.restore(backup);
  await phone.sync();
  expect(await onServer()).toEqual(before);
  expect(phone.status).toBe('Synced');
});

test('while the server cannot be told what to forget, sync goes on and nothing is skipped', async () => {
  const { phone, faults, live, all } = await inUse();
  faults.forget = offline;
  await live(100);
  expect([phone.status, (await all('receipts')).length]).toEqual(['Synced', 221]);
  delete faults.forget;
  await live(1);
  expect(await all('receipts')).toHaveLength(2 * 31);
});
