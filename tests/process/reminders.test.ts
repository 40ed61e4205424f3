import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { writeArchive } from '$lib/transfer/write/archive';
import { newSchedule } from '../support/care';
import { newPet } from '../support/operations';
import { scratchFolder, scratchServer } from '../support/scratch';
import { satchel } from '../support/server';
import { Library } from '../unit/transfer/library';
import { signedUp } from './visitor';

test.each([
  ['--push-hosts', 'https://push.example.com/', 'hosts like'],
  ['--push-contact', 'mailto:ada@localhost', 'Apple refuses']
])('%s %s is refused', async (option, value, words) => {
  const { code, stderr } = await satchel([
    'serve',
    '--port',
    '0',
    '--data',
    scratchFolder(),
    option,
    value
  ]);
  expect([code, stderr]).toEqual([1, expect.stringContaining(words)]);
});

test('an imported schedule is reminded of, and a backup has that and the key', async () => {
  const [server, folder, library] = [await scratchServer(), scratchFolder(), new Library()];
  const { data: key } = await (await signedUp(server, 'ada')).query('reminders.key');
  library.apply([newPet('maddy'), newSchedule('insulin', 'maddy')]);
  const [file, backup] = [join(folder, 'export.json'), join(folder, 'backup.db')];
  writeFileSync(file, writeArchive(library.space.changes.all(), new Date(0)));
  await server.run('import', file, '--user', 'ada');
  await server.run('backup', backup);

  const copy = new Sqlite(backup, { readonly: true });
  const column = (query: string) => copy.prepare(query).pluck().all();
  expect(column('select public_key from push_keys')).toEqual([key]);
  expect(column('select subject from alarms')).toHaveLength(1);
  copy.close();
});
