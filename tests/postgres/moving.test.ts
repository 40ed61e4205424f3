import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { signedUp, Visitor } from '../process/visitor';
import { create, id, newPet, times } from '../support/operations';
import { emptyPostgres } from '../support/postgres';
import { scratchFolder, scratchServer } from '../support/scratch';
import { mutation } from '../support/wire';

test('after a copy into PostgreSQL, a device carries on where it was', async () => {
  const server = await scratchServer();
  const { wire } = await signedUp(server, 'ada');
  const early = mutation(
    create('artist', 'adele', { name: 'Adele' }),
    ...times(1_200, (n) => newPet(`p${n}`))
  );
  const { head, verdicts } = await wire.push([early]);
  const before = await wire.download();

  const DATABASE_URL = await emptyPostgres();
  const copy = () => server.run('copy-to-postgres', '--database-url', DATABASE_URL);
  expect((await copy()).stderr).toContain('Stop it first');
  await server.stop();
  expect((await copy()).stdout).toContain('Copied 1 account and 1,201 records');
  expect(await copy()).toMatchObject({ code: 1, stderr: expect.stringContaining('not empty') });
  await server.restart({ env: { DATABASE_URL } });
  expect(server.output).toContain('Its data is in PostgreSQL');

  // Its cookie, cursor, receipts and keys all hold.
  expect(await wire.pull({ seq: head.seq }, head)).toMatchObject({ head, records: [] });
  expect(await wire.download()).toEqual(before);
  const late = mutation(create('artist', 'again', { name: 'ADELE' }));
  expect((await wire.push([early, late], head)).verdicts[0]).toEqual(verdicts[0]);
  const { records } = await wire.pull({ seq: head.seq }, head);
  expect(records).toContainEqual(expect.objectContaining({ id: id('again'), into: id('adele') }));
  expect((await new Visitor(server).logIn('ada')).status).toBe(200);
});

test('the commands work on PostgreSQL, and its backup restores as a SQLite server', async () => {
  const server = await scratchServer({ env: { DATABASE_URL: await emptyPostgres() } });
  const ada = await signedUp(server, 'ada');
  const [songs, backup] = ['songs.csv', 'backup.db'].map((name) => join(scratchFolder(), name));
  writeFileSync(songs, 'Title,Artist\nFerry,Ada');
  expect((await server.run('import', songs, '--library-only', '--user', 'ada')).code).toBe(0);
  const before = await ada.wire.download();
  expect(before.map(({ kind }) => kind).sort()).toEqual(['artist', 'song']);
  expect((await server.run('user', 'list')).stdout).toMatch(/ada +ada@example.com +\d kB +20/);
  expect((await server.run('backup', backup)).code).toBe(0);
  expect((await server.run('restore', backup)).stderr).toContain('without DATABASE_URL');
  expect(existsSync(server.data)).toBe(false);

  const stream = await ada.listen();
  await server.restart({});
  await stream.ended;
  await server.stop();
  expect((await server.run('restore', backup)).code).toBe(0);
  await server.restart();
  expect(await ada.wire.download()).toEqual(before);
});
