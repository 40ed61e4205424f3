import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { schema } from '$lib/collections';
import { emptyLibrary, jsonReport } from '$lib/transfer/json-report';
import { readFiles } from '$lib/transfer/read';
import { filesAt } from '../../../src/cli/import-files';
import { file } from './library';

const GOOD = 'Pet,Species\nRex,Dog';

async function expectOnlySkipped(files, where, reason) {
  expect(
    jsonReport(emptyLibrary(schema), await readFiles(emptyLibrary(schema), files))
  ).toMatchObject({
    pets: [{ name: 'Rex' }],
    skipped: [{ where: expect.stringContaining(where), reason: expect.stringContaining(reason) }],
    questions: []
  });
}

test('an error that no reader expected costs only its own file', async () => {
  const odd = { path: 'odd.csv', size: 1, bytes: () => Promise.resolve(null) };
  await expectOnlySkipped([odd, file('a.csv', GOOD)], 'odd.csv', 'Reading it failed: TypeError');
});

test('a file that fails leaves no question behind', async () => {
  const letter = file('letter.txt', Buffer.from('Liebe Jördis\nGrüße', 'latin1'));
  await expectOnlySkipped([letter, file('a.csv', GOOD)], 'letter.txt', 'not a playlist');
});

test.each([
  ['damaged data', (zip) => zip.fill(0xff, 37, 45), 'cannot be unpacked'],
  ['an unknown compression', (zip) => zip.writeUInt16LE(99, 8), 'cannot be unpacked'],
  ['a false size', (zip) => zip.writeUInt32LE(9, zip.indexOf('PK\x01\x02') + 24), 'more than it']
])('a file with %s does not cost the rest of its zip', async (_, damage, reason) => {
  const zip = Buffer.from(zipSync({ 'bad.csv': strToU8(GOOD.repeat(99)), 'a.csv': strToU8(GOOD) }));
  damage(zip);
  await expectOnlySkipped([file('all.zip', zip)], 'all.zip/bad.csv', reason);
});

test('a file that the system cannot look at does not cost the rest of its folder', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'satchel-neighbours-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.csv'), GOOD);
  symlinkSync('loop.csv', join(folder, 'loop.csv'));
  await expectOnlySkipped(filesAt(folder), 'loop.csv', 'could not be opened: ELOOP');
  const named = ['loop.csv', 'a.csv'].flatMap((name) => filesAt(join(folder, name)));
  await expectOnlySkipped(named, 'loop.csv', 'could not be opened: ELOOP');
});
