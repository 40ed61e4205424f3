import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import type { Contents } from './contents';
import { checkpoint, noFindings, Source, type Findings } from './findings';
import { archiveAmong, RECORDS_FILE, withFiles } from './formats/archive-with-files';
import { isFolderCover, readAudioFiles } from './formats/audio-files';
import { readText } from './formats/detect';
import { isZip, unzip } from './formats/zip';
import { brokenFile, fileOfBytes, type InputFile } from './input';
import { importLimits, megabytes } from './limits';
import { isAudio } from './music/locations';
import { isPlaylistFile, SongsByPath } from './music/songs-by-path';
import { NewDefinitions } from './new-definitions';
import type { ImportOptions } from './options';
import { interpretTables } from './table/interpret-tables';
import { decode } from './text/decode';
import { reasonFor, Unreadable } from './unreadable';
import { readWorkbook } from './workbook/read-workbook';
import { repacked } from './workbook/repack';
import { isCompoundFile } from './workbook/sheets';

export interface Reading extends Findings {
  /** Each comes after those that it links to. */
  readonly contents: readonly Contents[];
  /** The lists and fields that they need, and the library lacks. */
  readonly definitions: readonly StoredRecord[];
  /** What lets fields that it has hold values as they were typed. */
  readonly widenings: readonly Operation[];
}

/** What an operating system leaves in a folder, and nobody chose. */
const CLUTTER = /^\._|\/(\.|__MACOSX\/|thumbs\.db$|desktop\.ini$)/i;

async function readZip(source: Source, bytes: Uint8Array): Promise<Contents[]> {
  const files = unzip(bytes);
  const workbook = repacked(files);
  if (workbook) return readWorkbook(source, workbook);
  if (
    files.has('mimetype') ||
    files.has('[Content_Types].xml') ||
    files.has('Index/Document.iwa')
  ) {
    throw new Unreadable('It is an office document of another type. Save it as xlsx or CSV.');
  }
  if (/\.zip\//i.test(source.path)) throw new Unreadable('It is a zip inside a zip. Unpack it.');
  const inside = [...files].map(([name, content]) => {
    const path = `${source.title}.zip/${name}`;
    return content instanceof Unreadable ? brokenFile(path, content) : fileOfBytes(path, content);
  });
  return readSeveral(source, inside);
}

/** What a zip holds, if it is an export with files, which no limit on size applies to. */
async function exportIn(file: InputFile): Promise<InputFile[] | undefined> {
  const blob = await file.blob().catch(() => undefined);
  const head =
    blob &&
    (await blob
      .slice(0, 50)
      .text()
      .catch(() => ''));
  if (
    !blob ||
    !head?.startsWith('PK') ||
    !(head.includes(RECORDS_FILE) || /\.zip$/i.test(file.path))
  )
    return undefined;
  const entries = await (await import('./formats/large-zip')).entriesOf(blob);
  return (
    archiveAmong(entries) &&
    entries.map((entry) => ({ ...entry, path: `${file.path}/${entry.path}` }))
  );
}

async function readOne(source: Source, file: InputFile): Promise<Contents[]> {
  const exported = /\.zip\//i.test(file.path) ? undefined : await exportIn(file);
  if (exported) return readSeveral(source, exported);
  if (file.size > importLimits.fileBytes) {
    throw new Unreadable(
      `It is too large: ${megabytes(file.size)}, and the limit is ${megabytes(importLimits.fileBytes)}.`
    );
  }
  const bytes = await file.bytes().catch((error: Error) => {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable(`It could not be opened: ${error.message}`);
  });
  if (isZip(bytes)) return readZip(source, bytes);
  if (isCompoundFile(bytes)) return readWorkbook(source, { format: 'xls', bytes });
  return [readText(source, decode(source, bytes))];
}

/** A file that fails among several, in whatever way, is skipped and does not cost the others. */
async function readSeveral(outer: Source, chosen: readonly InputFile[]): Promise<Contents[]> {
  const { schema, options, findings } = outer;
  const all = chosen.filter(({ path }) => !CLUTTER.test(path));
  const archive = archiveAmong(all);
  const attached = new Set(archive?.attached);
  const files = all.filter((file) => !attached.has(file));
  const audio = files.filter(({ path }) => isAudio(path));
  const unnamed = new Source(schema, options, findings, '');
  const musicFolder = audio.some(({ path }) => path.includes('/'));
  const covers = new Set(files.filter(({ path }) => musicFolder && isFolderCover(path)));
  const contents = audio.length ? [await readAudioFiles(unnamed, audio, [...covers])] : [];
  const songs = new SongsByPath(contents[0]?.items ?? []);
  let failure: string | undefined;
  for (const file of files.filter((one) => !isAudio(one.path) && !covers.has(one))) {
    const source = unnamed.within(file.path, file.path);
    if (musicFolder && file.path.includes('/') && !isPlaylistFile(file.path)) {
      source.skip('', 'It is not an audio file or a playlist. To import it, choose it by itself.');
      continue;
    }
    // A question about a file that then fails would hold up the others.
    const forget = checkpoint(findings);
    try {
      for (const one of await readOne(source, file)) {
        if (file === archive?.records)
          contents.push(await withFiles(unnamed, one, archive.attached));
        else contents.push(audio.length && one.playlists ? songs.into(one, file.path) : one);
      }
    } catch (error) {
      const reason = reasonFor(error);
      forget();
      failure ??= `${file.path}: ${reason}`;
      source.skip('', reason);
    }
  }
  if (contents.length) return contents;
  throw new Unreadable(failure ? `No file could be read. ${failure}` : 'There are no files in it.');
}

/** Reads what was chosen, and saves nothing. Throws `Unreadable` if none of it can be read. */
export async function readFiles(
  library: Reader,
  files: readonly InputFile[],
  options: ImportOptions = {},
  onProgress?: Findings['onProgress']
): Promise<Reading> {
  const findings = { ...noFindings(), onProgress };
  const [only] = files.length === 1 ? files : [];
  const source = new Source(library.schema, options, findings, only?.path ?? '');
  const found =
    only && !isAudio(only.path) ? await readOne(source, only) : await readSeveral(source, files);
  const definitions = new NewDefinitions(library);
  const contents = interpretTables(found, definitions);
  return {
    ...findings,
    definitions: definitions.records,
    widenings: definitions.widenings,
    contents: options.libraryOnly ? contents.map((one) => ({ ...one, playlists: [] })) : contents
  };
}
