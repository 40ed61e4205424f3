import { expect, test } from 'vitest';
import { withoutTags } from '$lib/collections/music/without-tags';
import { png } from '../../support/files';
import { id3, tone } from '../../support/audio';

const SOUND = Buffer.concat([Buffer.from('fffb9000', 'hex'), Buffer.alloc(413, 7)]);

const ID3V2 = id3({ TIT2: 'Song', APIC: png(64, 64) });
const ID3V1 = Buffer.from('TAGSong'.padEnd(128, '\0'));

function id3WithFooter() {
  const tag = id3({ TIT2: 'Song' }, 4);
  tag[5] = 0x10;
  return Buffer.concat([tag, Buffer.from('3DI'), tag.subarray(3, 10)]);
}

function ape({ hasHeader }) {
  const item = Buffer.from('\x04\0\0\0\0\0\0\0Title\0Song');
  const footer = Buffer.from('APETAGEX'.padEnd(32, '\0'));
  footer.writeUInt32LE(2000, 8);
  footer.writeUInt32LE(item.length + footer.length, 12);
  footer.writeUInt32LE(1, 16);
  footer.writeUInt32LE(hasHeader ? 2 ** 31 : 0, 20);
  return Buffer.concat(hasHeader ? [footer, item, footer] : [item, footer]);
}

test.for([
  ['ID3v2', [ID3V2, SOUND]],
  ['ID3v2 with a footer', [id3WithFooter(), SOUND]],
  ['ID3v1', [SOUND, ID3V1]],
  ['APE', [SOUND, ape({ hasHeader: true })]],
  ['APE without a header', [SOUND, ape({ hasHeader: false })]],
  ['several at each end', [ID3V2, ID3V2, SOUND, ape({ hasHeader: true }), ID3V1]]
])('tags are cut off: %s', async ([, parts]) => {
  const sound = await withoutTags(new Blob(parts, { type: 'audio/mpeg' }));
  expect(Buffer.from(await sound.arrayBuffer())).toEqual(SOUND);
  expect(sound.type).toBe('audio/mpeg');
});

test.for([
  ['no tags', SOUND],
  ['a tag inside its own format', tone(1, 440, ID3V2)],
  ['a tag that is cut short', ID3V2.subarray(0, 40)],
  ['half a header', Buffer.from('ID3\x03')],
  ['half a footer', Buffer.from('APETAGEX')],
  ['nothing', Buffer.alloc(0)]
])('a file is left as it is: %s', async ([, bytes]) => {
  const file = new Blob([bytes]);
  expect(await withoutTags(file)).toBe(file);
});
