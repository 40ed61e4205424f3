import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { taggedTone } from '../support/audio';
import { hashOf, png } from '../support/files';
import { scratchFolder, scratchServer } from '../support/scratch';
import { uploaded } from './file-requests';
import { signedUp } from './visitor';

test('the command keeps audio only when told to, and goes on after it was stopped', async () => {
  const server = await scratchServer();
  const ada = await signedUp(server, 'ada');
  const folder = join(scratchFolder(), 'Music');
  const cover = png(8, 8);
  const tones = ['One', 'Two'].map((name) => taggedTone(name, 40, { TALB: 'First', APIC: cover }));
  mkdirSync(folder);
  tones.forEach((bytes, n) => writeFileSync(join(folder, `${n}.wav`), bytes));
  const run = (...more) => server.run('import', folder, '--user', 'ada', ...more);
  const stored = async () => new Set(await uploaded(ada));

  expect((await run()).stdout).toMatch(/2 new songs[^]*Audio: 1.3 MB, which --with-audio keeps/);
  expect(await stored()).toEqual(new Set([hashOf(cover)]));

  expect(await run('--with-audio', '--file-storage', '1')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Not stored: 1.wav')
  });
  expect(await run('--with-audio')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('0 new files')
  });
  expect(await stored()).toEqual(new Set([cover, ...tones].map(hashOf)));
  expect((await run('--with-audio')).stdout).toContain('There is nothing new');
});
