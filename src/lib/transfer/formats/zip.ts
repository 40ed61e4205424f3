import { Unzip, UnzipInflate, unzipSync, type UnzipDecoderConstructor } from 'fflate';
import { importLimits, megabytes } from '../limits';
import { Unreadable } from '../unreadable';

/** Deflate expands a thousandfold at most, so one step cannot go far past the limit. */
const STEP = 16_384;
const STORED = 0;

/** Each file's content by its name, or why that one file cannot be unpacked. */
export type Unzipped = ReadonlyMap<string, Uint8Array | Unreadable>;

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);

const damaged = (): Unreadable =>
  new Unreadable('It cannot be unpacked: it is damaged, cut short or locked with a password.');

const overgrown = (): Unreadable => new Unreadable('It unpacks to more than it says it does.');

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

/** fflate goes on feeding a file's decoder after it has failed. This one then does nothing. */
const inflaterExcept = (failed: ReadonlySet<string>): UnzipDecoderConstructor =>
  class extends UnzipInflate {
    constructor(private readonly name: string) {
      super();
    }

    override push(chunk: Uint8Array, final: boolean): void {
      if (!failed.has(this.name)) super.push(chunk, final);
    }
  };

function inflate(bytes: Uint8Array, sizes: ReadonlyMap<string, number>): Unzipped {
  const files = new Map<string, Uint8Array | Unreadable>();
  const failed = new Set<string>();
  let unpacked = 0;
  const stream = new Unzip((file) => {
    const { name, compression } = file;
    const size = sizes.get(name);
    if (size === undefined || files.has(name)) return;
    files.set(name, damaged());
    if (compression !== STORED && compression !== UnzipInflate.compression) return;
    const content = new Uint8Array(size);
    let filled = 0;
    file.ondata = (error, chunk, final) => {
      if (error) failed.add(name);
      if (failed.has(name)) return;
      // The directory can lie, so what really comes out is counted too.
      unpacked += chunk.length;
      if (filled + chunk.length > size) {
        failed.add(name);
        files.set(name, overgrown());
        return;
      }
      content.set(chunk, filled);
      filled += chunk.length;
      if (final && filled === size) files.set(name, content);
    };
    file.start();
  });
  stream.register(inflaterExcept(failed));
  for (let at = 0; at < bytes.length; at += STEP) {
    stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    if (unpacked > importLimits.unpackedBytes) throw overgrown();
  }
  for (const name of sizes.keys()) if (!files.has(name)) files.set(name, damaged());
  return files;
}

export function unzip(bytes: Uint8Array): Unzipped {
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
