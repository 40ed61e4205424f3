// Chosen audio files, known by their tags or else by their names.
import { checkedType, pictureHeader } from '$lib/model/files/media-type';
import { sizeProblem } from '$lib/model/files/sizes';
import type { Contents, Item, SongFiles, UnreadFile } from '../contents';
import type { Source } from '../findings';
import type { InputFile } from '../input';
import { labelOfFile, numberingOf, splitFileLabel } from '../music/labels';
import { audioType } from '../music/locations';
import type { Tags } from '../music/tags';
import { Tracks } from '../music/tracks';
import { fileName } from '../text/clean';

/** As players and rippers name the picture that they leave beside an album's files. */
export const isFolderCover = (path: string): boolean =>
  /\/(cover|folder|front|album)\.(jpe?g|png)$/i.test(path);

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

async function tagsOf(file: InputFile): Promise<Tags | undefined> {
  if (!file.size) return undefined;
  const { readTags } = await import('../music/tags');
  return file.blob().then(readTags, () => undefined);
}

/** Finds each song's cover, and holds on to no picture's bytes. */
class Covers {
  readonly #embedded = new Map<string, UnreadFile>();
  readonly #ofFolders: ReadonlyMap<string, UnreadFile>;

  constructor(pictures: readonly InputFile[]) {
    this.#ofFolders = new Map(
      pictures.map(({ path, size, blob }) => [
        folderOf(path),
        {
          name: fileName(path.slice(folderOf(path).length)),
          type: /png$/i.test(path) ? 'image/png' : 'image/jpeg',
          size,
          blob
        }
      ])
    );
  }

  of(file: InputFile, { track, cover }: Tags): UnreadFile | undefined {
    const type = cover && pictureHeader(cover.data)?.type;
    if (!type) return this.#ofFolders.get(folderOf(file.path));
    // Within an album, pictures of one length are one picture.
    const key = JSON.stringify([
      track.album ?? file.path,
      track.albumArtist ?? track.artist,
      cover.data.length
    ]);
    const known = this.#embedded.get(key) ?? embeddedIn(file, type, cover.data.length);
    this.#embedded.set(key, known);
    return known;
  }
}

const embeddedIn = (file: InputFile, type: string, size: number): UnreadFile => ({
  name: `Cover.${type === 'image/jpeg' ? 'jpg' : type.slice('image/'.length)}`,
  type,
  size,
  blob: async () => new Blob([((await tagsOf(file))?.cover?.data ?? '') as BlobPart])
});

async function audioIn({ path, size, blob }: InputFile): Promise<UnreadFile> {
  const head = new Uint8Array(await (await blob()).slice(0, 12).arrayBuffer());
  const type = audioType(path, checkedType(head)) ?? '';
  return { name: fileName(path.slice(folderOf(path).length)), type, size, blob };
}

/** @param pictures are the folders' covers. */
export async function readAudioFiles(
  source: Source,
  files: readonly InputFile[],
  pictures: readonly InputFile[]
): Promise<Contents> {
  const { swap = false, withAudio, withoutCovers, mostBytes = Infinity } = source.options;
  const numbering = numberingOf(files.map(({ path }) => labelOfFile(path)));
  const [tracks, covers] = [new Tracks(source), new Covers(pictures)];
  const songFiles: SongFiles[] = [];

  function add({ path }: InputFile, { track = {} }: Partial<Tags> = {}): Item | undefined {
    const named = splitFileLabel(labelOfFile(path), swap, numbering);
    if (!track.name) source.findings.used.swap ||= swap;
    return tracks.add(path, {
      ...track,
      name: track.name || named.name,
      artist: track.artist || named.artist,
      genre: track.genre || (track.name ? undefined : named.genre),
      location: path
    });
  }

  for (const [index, file] of files.entries()) {
    source.findings.onProgress?.(index, files.length);
    const tags = await tagsOf(file);
    const song = add(file, tags);
    if (song && !tags && file.size && withAudio)
      source.warn(file.path, 'It holds no audio that can be read, so only its name is used.');
    if (!song || !tags) continue;
    const tooLarge = withAudio && sizeProblem(file.size, mostBytes);
    if (tooLarge) source.warn(file.path, `${tooLarge} Only its details are imported.`);
    const cover = withoutCovers ? undefined : covers.of(file, tags);
    songFiles.push({
      song,
      audio: await audioIn(file),
      keepsAudio: !!withAudio && !tooLarge,
      cover
    });
  }
  return { format: songFiles.length ? 'audio' : 'names', items: tracks.items, songFiles };
}
