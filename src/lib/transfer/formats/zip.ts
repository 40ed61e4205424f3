import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { importLimits, megabytes } from '../limits';
import { Unreadable } from '../unreadable';

/** Deflate expands a thousandfold at most, so one step cannot go far past the limit. */
const STEP = 16_384;

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);

const damaged = (): Unreadable =>
  new Unreadable('It is a zip or xlsx file that is damaged, cut short or locked with a password.');

/** The size that the directory states for each file. */
function statedSizes(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!name.endsWith('/')) sizes.set(name, originalSize);
      return false;
    }
  });
  return sizes;
}

function inflate(bytes: Uint8Array, sizes: ReadonlyMap<string, number>): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const stream = new Unzip((file) => {
    const size = sizes.get(file.name);
    if (size === undefined || files.has(file.name)) return;
    const content = new Uint8Array(size);
    let filled = 0;
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      // The directory can lie, so what really comes out is counted too.
      if (filled + chunk.length > size) {
        throw new Unreadable('It is a zip file that unpacks to more than it says it does.');
      }
      content.set(chunk, filled);
      filled += chunk.length;
      if (final && filled === size) files.set(file.name, content);
    };
    file.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) {
    stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  }
  if (files.size < sizes.size) throw damaged();
  return files;
}

export function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  try {
    const sizes = statedSizes(bytes);
    const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
    if (total > importLimits.unpackedBytes) {
      throw new Unreadable(
        `It is too large: it unpacks to ${megabytes(total)}, and the limit is ${megabytes(importLimits.unpackedBytes)}.`
      );
    }
    return inflate(bytes, sizes);
  } catch (error) {
    throw error instanceof Unreadable ? error : damaged();
  }
}
