import {
  BlobReader,
  BlobWriter,
  TextReader,
  ZipWriter
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { contentsOf, type Attachment, type Content, type Hash } from '$lib/model/files/attachment';
import { FOLDERS, RECORDS_FILE } from '../formats/archive-with-files';

/** With the file's own name, as far as every file system takes it, after the start of its hash. */
function pathOf({ fields }: Attachment, { hash }: Content): string {
  if (hash !== fields.hash) return FOLDERS.thumbnails + hash;
  const name = [...fields.name.replace(/[\p{Cc}\p{Cf}/\\:*?"<>|]|[. ]$/gu, '_')]
    .slice(-55)
    .join('');
  return `${FOLDERS.files}${hash.slice(0, 12)} ${name}`;
}

/**
 * An export with its files. Nothing is compressed, since photos and music are already.
 * @param read gives nothing for bytes that cannot be had, which are left out.
 */
export async function writeZip(
  archive: string,
  attachments: readonly Attachment[],
  read: (content: Content, attachment: Attachment, index: number) => Promise<Blob | undefined>
): Promise<Blob> {
  const zip = new ZipWriter(new BlobWriter(), { level: 0, useWebWorkers: false });
  await zip.add(RECORDS_FILE, new TextReader(archive));
  const written = new Set<Hash>();
  for (const [index, attachment] of attachments.entries()) {
    for (const content of contentsOf(attachment).filter(({ hash }) => !written.has(hash))) {
      const blob = await read(content, attachment, index);
      if (!blob || written.has(content.hash)) continue;
      await zip.add(pathOf(attachment, content), new BlobReader(blob));
      written.add(content.hash);
    }
  }
  return zip.close();
}
