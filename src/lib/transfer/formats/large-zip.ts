// Reads a zip by its directory, an entry at a time, so that it may be of any size.
import { BlobReader, BlobWriter, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { limits } from '$lib/model/limits';
import { brokenFile, fileOfBlob, type InputFile } from '../input';
import { Unreadable } from '../unreadable';

/** Text shrinks far less than this, and photos not at all. */
const MOST_GROWTH = 200;

/** Nothing if it cannot be read this way. */
export async function entriesOf(zip: Blob): Promise<InputFile[]> {
  const reader = new ZipReader(new BlobReader(zip), { useWebWorkers: false });
  const entries = await reader.getEntries().catch(() => []);
  const total = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  if (total > MOST_GROWTH * zip.size + limits.fileBytes.usual) return [];
  return entries.flatMap((entry) => {
    if (entry.directory) return [];
    const { filename, uncompressedSize: size } = entry;
    if (size > limits.fileBytes.most)
      return brokenFile(filename, new Unreadable('It is too large.'));
    const damaged = (): never => {
      throw new Unreadable(
        'It cannot be unpacked: it is damaged, cut short or locked with a password.'
      );
    };
    return fileOfBlob(filename, size, () => entry.getData(new BlobWriter()).catch(damaged));
  });
}
