// Bytes into the database and out of it, a piece at a time.
import { v4 as randomId } from 'uuid';
import type { Content } from '$lib/model/files/attachment';
import { PIECE_BYTES } from '$lib/model/files/protocol';
import { notLoaded } from '../sync/transport';
import { keyOf, type FileDatabase, type HeldFile } from './file-database';

/** How long bytes may wait for the rest of their file, or for its record. A tab may have slept. */
export const SAVING_MS = 86_400_000;

export class WrongBytes extends Error {}

/**
 * Resolves once all is on disk. The file is listed last, so one that is listed is whole.
 * @param expected is what the bytes must turn out to be.
 */
export async function writeFile(
  database: FileDatabase,
  about: Omit<HeldFile, keyof Content | 'blob'>,
  pieces: AsyncIterable<ArrayBuffer>,
  expected?: Content
): Promise<HeldFile> {
  // Plain http has no `crypto.subtle`, and that cannot hash piece by piece either.
  const { newDigest } = await import('$lib/model/files/digest').catch(notLoaded);
  const digest = newDigest();
  const blob = `${about.time} ${randomId()}`;
  let [n, size] = [0, 0];
  try {
    for await (const bytes of pieces) {
      digest.update(new Uint8Array(bytes));
      size += bytes.byteLength;
      await database.pieces.add({ blob, n: n++, bytes });
    }
    const hash = digest.hex();
    if (expected && (hash !== expected.hash || size !== expected.size)) throw new WrongBytes();
    return await database.writing(async () => {
      if ((await database.piecesOf(blob).count()) !== n) throw new Error('A piece has been lost.');
      const earlier = await database.files.get(keyOf(about, hash));
      // A download says nothing new about a file that is here already.
      const file = earlier && about.state === 'sent' ? earlier : { ...about, hash, size, blob };
      await database.files.put(file);
      if (earlier) await database.release(file === earlier ? blob : earlier.blob);
      return file;
    });
  } catch (error) {
    // If this fails too, `eraseStrayPieces` gets them.
    await database
      .piecesOf(blob)
      .delete()
      .catch(() => undefined);
    throw error;
  }
}

/** Nothing if the file has been dropped meanwhile. */
export async function readPiece(
  database: FileDatabase,
  { blob, size }: HeldFile,
  start: number
): Promise<ArrayBuffer | undefined> {
  if (!size) return new ArrayBuffer(0);
  return (await database.pieces.get([blob, start / PIECE_BYTES]))?.bytes;
}

/** Its type is told from its bytes, so that nothing in it can run on the app's origin. */
export async function readFile(database: FileDatabase, file: HeldFile): Promise<Blob | undefined> {
  const { checkedType, OPAQUE } = await import('$lib/model/files/media-type').catch(notLoaded);
  const parts: Blob[] = [];
  let type = OPAQUE;
  for (let start = 0; start < file.size; start += PIECE_BYTES) {
    const bytes = await readPiece(database, file, start);
    if (!bytes) return undefined;
    if (!start) type = checkedType(new Uint8Array(bytes));
    parts.push(new Blob([bytes]));
  }
  return new Blob(parts, { type });
}

/** Clears up after tabs that were closed while they wrote. */
export async function eraseStrayPieces(database: FileDatabase, now: number): Promise<void> {
  const blobs = new Set((await database.pieces.toCollection().primaryKeys()).map(([blob]) => blob));
  if (!blobs.size) return;
  for (const { blob } of await database.files.toArray()) blobs.delete(blob);
  for (const blob of blobs) {
    if (Math.abs(now - parseInt(blob)) > SAVING_MS)
      await database.writing(() => database.release(blob));
  }
}
