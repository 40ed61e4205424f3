// Audio for tests, made from nothing.
const RATE = 8_000;

function chunk(type: string, ...parts: Buffer[]) {
  const [data, head] = [Buffer.concat(parts), Buffer.from(`${type}    `)];
  head.writeUInt32LE(data.length, 4);
  return Buffer.concat([head, data, Buffer.alloc(data.length % 2)]);
}

/**
 * An ID3 tag of version 2.3 or 2.4.
 * @param frames are texts by frame name. `APIC` is a PNG.
 */
export function id3(frames: Record<string, string | Buffer>, version = 3) {
  const sevenBits = (n: number) => Buffer.from([21, 14, 7, 0].map((shift) => (n >> shift) & 127));
  const eightBits = (n: number) => Buffer.from([24, 16, 8, 0].map((shift) => (n >> shift) & 255));
  const body = Buffer.concat(
    Object.entries(frames).flatMap(([name, value]) => {
      const data =
        typeof value === 'string'
          ? Buffer.concat([
              Buffer.from([1]),
              Buffer.from(`\ufeff${value.replaceAll('\0', '\0\ufeff')}`, 'utf16le')
            ])
          : Buffer.concat([Buffer.from('\0image/png\0\x03\0'), value]);
      return [
        Buffer.from(name),
        (version === 4 ? sevenBits : eightBits)(data.length),
        Buffer.alloc(2),
        data
      ];
    })
  );
  return Buffer.concat([
    Buffer.from('ID3'),
    Buffer.from([version, 0, 0]),
    sevenBits(body.length),
    body
  ]);
}

/** A WAV file of one tone, at 16 kB a second. */
export function tone(seconds: number, hertz = 440, tag?: Buffer) {
  const samples = Int16Array.from(
    { length: seconds * RATE },
    (_, n) => 3_000 * Math.sin((2 * Math.PI * hertz * n) / RATE)
  );
  const format = Buffer.from('01000100401f0000803e000002001000', 'hex');
  return chunk(
    'RIFF',
    Buffer.from('WAVE'),
    chunk('fmt ', format),
    chunk('data', Buffer.from(samples.buffer)),
    ...(tag ? [chunk('id3 ', tag)] : [])
  );
}

let hertz = 200;

/** A tone with tags, and with bytes that no other has. */
export const taggedTone = (name: string, seconds: number, frames = {}) =>
  tone(seconds, hertz++, id3({ TIT2: name, TPE1: 'Ada', ...frames }));
