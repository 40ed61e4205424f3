import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Mutation } from '$lib/model/mutation';
import { create, id, newPet, times } from '../support/operations';
import { TestServer } from '../support/server';
import { mutation } from '../support/wire';
import { signedUp } from './visitor';

let server: TestServer;
beforeAll(async () => void (server = await TestServer.start()));
afterAll(() => server.dispose());

const openDatabase = () => new Sqlite(join(server.data, 'satchel.db'));

const household = (n: number, notes = '') =>
  mutation(
    create('owner', `o${n}`, { name: 'Ann', notes }),
    newPet(`p${n}`, { owner: id(`o${n}`) })
  );

test('killed again and again during pushes, the server keeps every acknowledged edit', async () => {
  const { wire } = await signedUp(server, 'killed');
  const sent: Mutation[] = [];
  const acknowledged = new Map();

  for (const repliesBeforeKill of [1, 3, 6, 10, 15, 21]) {
    let replies = 0;
    // Several devices push at once, so the kill meets pushes at every stage.
    const pushUntilCutOff = async (device: number) => {
      for (;;) {
        const batch = times(1 + device * 3, (n) => household(sent.length + n, 'x'.repeat(2_000)));
        sent.push(...batch);
        const reply = await wire.push(batch).catch((error) => {
          if (replies < repliesBeforeKill) throw error;
        });
        if (!reply) return;
        for (const verdict of reply.verdicts) acknowledged.set(verdict.id, verdict);
        if (++replies === repliesBeforeKill) await server.kill();
      }
    };
    await Promise.all(times(5, pushUntilCutOff));
    await server.restart();

    const stored = new Set((await wire.download()).map((record) => record.id));
    const landed = ({ ops }: Mutation) => ops.filter((op) => stored.has(op.id)).length;
    expect(sent.filter((one) => acknowledged.has(one.id) && landed(one) !== 2)).toEqual([]);
    expect(sent.filter((one) => landed(one) === 1)).toEqual([]);
  }

  // Devices would now send the rest again. Those that were acknowledged get the same answer.
  for (let start = 0; start < sent.length; start += 200) {
    for (const verdict of (await wire.push(sent.slice(start, start + 200))).verdicts) {
      expect(verdict).toMatchObject({ ...acknowledged.get(verdict.id), status: 'accepted' });
    }
  }
  expect(await wire.download()).toHaveLength(2 * sent.length);
  const database = openDatabase();
  expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
  database.close();
});

test('a busy database is no refusal: reads go on, and the same push lands later', async () => {
  const { wire } = await signedUp(server, 'busy');
  const edit = household(1);
  const other = openDatabase();
  other.exec('begin immediate');
  await expect(wire.push([edit])).rejects.toThrow('The server’s database is busy.');
  expect(await wire.download()).toEqual([]);
  other.close();
  expect((await wire.push([edit])).verdicts).toMatchObject([{ status: 'accepted' }]);
});

test.skipIf(process.platform === 'win32')(
  'a full disk is no refusal, loses nothing, and puts no content or stack trace in the log',
  async ({ onTestFinished }) => {
    // No file of this server can grow past 1,000 blocks.
    const full = await TestServer.start({
      through: ['sh', '-c', 'ulimit -f 1000; exec "$@"', '-']
    });
    onTestFinished(() => full.dispose());
    const { wire } = await signedUp(full, 'full');
    const edits = times(30, (n) => household(n, 'secret '.repeat(7_000)));
    const outcomes = [];
    for (const edit of edits) {
      const reply = await wire.push([edit]).catch((error) => error);
      outcomes.push(reply.message ?? reply.verdicts[0].status);
    }
    expect(new Set(outcomes)).toEqual(
      new Set(['accepted', 'The server cannot write to its disk.'])
    );
    const accepted = outcomes.filter((outcome) => outcome === 'accepted').length;
    expect(await wire.download()).toHaveLength(2 * accepted);
    expect(full.output).toMatch(/SQLITE_(FULL|IOERR)/);
    expect(full.output).not.toMatch(/secret|\.js:\d/);

    await full.kill();
    await full.restart({});
    expect(await wire.download()).toHaveLength(2 * accepted);
    for (const edit of edits) await wire.push([edit]);
    expect(await wire.download()).toHaveLength(60);
  }
);
