import type { SpaceFiles } from '$lib/device/files/space-files';
import type { Content, Hash } from '$lib/model/files/attachment';

/** Several screens of a gallery. An `img` that has loaded keeps its picture all the same. */
const MOST = 500;

const caches = new WeakMap<SpaceFiles, Map<Hash, string>>();

/** Nothing unless it has been read lately. */
export const knownAddress = (files: SpaceFiles, hash: Hash): string | undefined =>
  caches.get(files)?.get(hash);

/** An address for an `img`. Bytes that are no sound picture get none, whatever their record says. */
export async function thumbnailAddress(
  files: SpaceFiles,
  content: Content
): Promise<string | undefined> {
  const blob = knownAddress(files, content.hash) ? undefined : await files.open(content);
  const cache = caches.get(files) ?? new Map<Hash, string>();
  caches.set(files, cache);
  if (blob?.type.startsWith('image/') && !cache.has(content.hash)) {
    cache.set(content.hash, URL.createObjectURL(blob));
  }
  for (const [hash, address] of cache) {
    if (cache.size <= MOST) break;
    URL.revokeObjectURL(address);
    cache.delete(hash);
  }
  return cache.get(content.hash);
}
