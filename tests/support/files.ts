// Files for tests, made from nothing.
import { createHash } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import { PIECE_BYTES } from '../../src/lib/model/files/protocol';

export const hashOf = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

export const contentOf = (bytes: Uint8Array) => ({ hash: hashOf(bytes), size: bytes.length });

/** The same bytes for the same seed, and no two pieces alike. */
export const noise = (size: number, seed = '') =>
  size ? createHash('shake256', { outputLength: size }).update(seed).digest() : Buffer.alloc(0);

function chunk(type: string, data: Buffer) {
  const [length, check, body] = [
    Buffer.alloc(4),
    Buffer.alloc(4),
    Buffer.concat([Buffer.from(type), data])
  ];
  length.writeUInt32BE(data.length);
  check.writeUInt32BE(crc32(body));
  return Buffer.concat([length, body, check]);
}

/** A whole PNG of one colour. At one bit a pixel, even a gigapixel makes a small file. */
export function png(width: number, height: number, colour = [200, 80, 40]) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 1, 3, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('PLTE', Buffer.from(colour)),
    chunk('IDAT', deflateSync(Buffer.alloc(height * (1 + Math.ceil(width / 8))))),
    chunk('IEND', Buffer.alloc(0))
  ]);
}

export const pdf = (text = 'Vaccination card') => Buffer.from(`%PDF-1.4\n% ${text}\n%%EOF\n`);

/** What the metadata of `withExif` says of where the photo was taken. */
export const LOCATION = 'GPS-52.52N-13.40E';

/** A JPEG that says, as a phone's does, that it is to be turned a quarter to the right, and where it was taken. */
export function withExif(jpeg: Buffer) {
  const entries = [
    '0112 0003 00000001 00060000', // The orientation
    '8825 0004 00000001 00000026' // Where the GPS directory starts
  ];
  const gps = `0001 001c 0007 ${LOCATION.length.toString(16).padStart(8, '0')} 00000038 00000000`;
  const tiff = `4d4d002a 00000008 0002 ${entries.join(' ')} 00000000 ${gps}`.replaceAll(' ', '');
  const exif = Buffer.concat([
    Buffer.from('Exif\0\0'),
    Buffer.from(tiff, 'hex'),
    Buffer.from(LOCATION)
  ]);
  return Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.from([0xff, 0xe1, 0, exif.length + 2]),
    exif,
    jpeg.subarray(2)
  ]);
}

/** The start of a HEIC of that size, without a picture in it. */
export function heic(width: number, height: number) {
  const box = (type: string, ...parts: Buffer[]) => {
    const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), ...parts]);
    whole.writeUInt32BE(whole.length);
    return whole;
  };
  const size = Buffer.alloc(12);
  size.writeUInt32BE(width, 4);
  size.writeUInt32BE(height, 8);
  // Item 1 is the main one, and has property 1.
  const main = box('pitm', Buffer.from('000000000001', 'hex'));
  const owners = box('ipma', Buffer.from('000000000000000100010101', 'hex'));
  const properties = box('iprp', box('ipco', box('ispe', size)), owners);
  return Buffer.concat([
    box('ftyp', Buffer.from('heic\0\0\0\0mif1heic')),
    box('meta', Buffer.alloc(4), main, properties)
  ]);
}

/** The fields of an attachment with these bytes. */
export const fileFields = (host: string, bytes: Uint8Array, more: object = {}) => ({
  ...{ name: 'card.pdf', type: 'application/pdf', position: 'a0', host },
  ...contentOf(bytes),
  ...more
});

/** The same for a picture. */
export const pictureFields = (
  host: string,
  bytes: Uint8Array,
  thumbnail: Uint8Array,
  more: object = {}
) =>
  fileFields(host, bytes, {
    ...{ name: 'photo.png', type: 'image/png', width: 8, height: 8 },
    ...{ thumbnail: hashOf(thumbnail), thumbnailSize: thumbnail.length },
    ...more
  });

/** Sends a file from wherever the server is, with none of a device's own checks. */
export async function sendFile(
  transport,
  file: { space: string; hash: string; size: number },
  bytes: Buffer
) {
  for (let state = await transport.beginUpload(file); !state.isStored;) {
    state = await transport.sendPiece(
      file,
      state.received,
      bytes.subarray(state.received, state.received + PIECE_BYTES)
    );
  }
}
