// An export with its files: a zip, or the folder that it unpacks to. `write/zip.ts` writes it.
import { hashOfBlob } from '$lib/model/files/digest';
import type { Contents, ImportedFile } from '../contents';
import type { Source } from '../findings';
import type { InputFile } from '../input';
import { reasonFor } from '../unreadable';

export const RECORDS_FILE = 'satchel.json';
export const FOLDERS = { files: 'files/', thumbnails: 'thumbnails/' };

/** The file with the records, if these files are an export, and those beside it that are its bytes. */
export function archiveAmong(
  files: readonly InputFile[]
): { records: InputFile; attached: InputFile[] } | undefined {
  const records = files.find(({ path }) => `/${path}`.endsWith(`/${RECORDS_FILE}`));
  if (!records) return undefined;
  const folders = Object.values(FOLDERS).map(
    (name) => records.path.slice(0, -RECORDS_FILE.length) + name
  );
  return {
    records,
    attached: files.filter(({ path }) => folders.some((one) => path.startsWith(one)))
  };
}

/** Files are known by their bytes, so one that has been renamed is found and one that is damaged is not. */
export async function withFiles(
  source: Source,
  contents: Contents,
  attached: readonly InputFile[]
): Promise<Contents> {
  const named = new Set(contents.records?.flatMap(({ fields }) => [fields.hash, fields.thumbnail]));
  const files: ImportedFile[] = [];
  for (const { path, size, blob } of attached) {
    try {
      const hash = await hashOfBlob(await blob());
      if (named.has(hash)) files.push({ hash, size, blob });
      else
        source.skip(
          path,
          'No record of the export has this file. It may have been changed or damaged.'
        );
    } catch (error) {
      source.skip(path, reasonFor(error));
    }
  }
  return { ...contents, files };
}
