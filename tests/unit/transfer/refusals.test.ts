import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { emptyLibrary } from '$lib/transfer/json-report';
import { readFiles } from '$lib/transfer/read';
import { examples, workbook } from './examples';
import { file, listed, read } from './library';

/** A zip of one file, whose directory states this size for it. */
function zipStating(size) {
  const zip = Buffer.from(
    zipSync({ 'a.csv': new Uint8Array(100_000) }, { level: size > 100_000 ? 0 : 6 })
  );
  zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

const ENTITIES = '<!DOCTYPE a [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>';
const farCell =
  '<worksheet><sheetData><row r="900000"><c r="ZZ900000"><v>1</v></c></row></sheetData></worksheet>';

test.each([
  ['It is empty', ' \n'],
  ['defines XML entities', `<?xml version="1.0"?>${ENTITIES}<playlist>&b;</playlist>`],
  ['defines XML entities', workbook({ A: [] }, { 'xl/sharedStrings.xml': ENTITIES })],
  ['XML is damaged or cut short at line 3', examples['walk.xspf'].slice(0, 170)],
  ['nested more than 100 deep', `<playlist>${'<a>'.repeat(200)}`],
  ['starts with <html>', '<!DOCTYPE html><html><body>Log in</body></html>'],
  ['JSON is damaged', examples['Playlist1.json'].slice(0, 50)],
  ['not a Satchel export', '{"hello": 1}'],
  ['version 4 export', '{"format": "satchel", "version": 4}'],
  ['unpacks to 4,000 MB, and the limit is 200 MB', zipStating(4e9)],
  ['unpacks to more than it says', zipStating(10)],
  ['damaged, cut short or locked', workbook({ A: [['Name']] }).slice(0, 300)],
  ['more than 20,000,000 cells', workbook({ A: [] }, { 'xl/worksheets/sheet1.xml': farCell })],
  ['more than 500,000 rows', `Name,Breed\n${'a\n'.repeat(500_100)}`],
  [
    'a damaged workbook, or an office document of another type',
    Buffer.from('d0cf11e0a1b11ae1', 'hex')
  ],
  ['not a text file', Uint8Array.from({ length: 500 }, (_, index) => (index * 37) % 256)],
  ['HLS stream', '#EXTM3U\n#EXT-X-TARGETDURATION:10\n#EXTINF:9,\na.ts'],
  ['not a playlist, a table', 'Dear Ann\nHow are you?']
])('refusal %#: %s', async (cause, content) => {
  await expect(read('file', content)).rejects.toThrow(cause);
});

test('a file past the limit is refused unopened', async () => {
  const huge = { ...file('a.csv', 'Name'), size: 200_000_001, bytes: () => expect.unreachable() };
  await expect(readFiles(emptyLibrary(schema), [huge])).rejects.toThrow(
    '201 MB, and the limit is 200 MB'
  );
});

test('a zip of playlists is read, but not a zip inside it', async () => {
  const inner = { 'lists/liked.csv': strToU8(examples['liked.csv']) };
  const { playlists, skipped } = await listed('all.zip', zipSync({ ...inner, b: zipSync(inner) }));
  expect(playlists.map(({ name }) => name)).toEqual(['liked']);
  expect(skipped).toMatchObject([{ reason: 'It is a zip inside a zip. Unpack it.' }]);
});
