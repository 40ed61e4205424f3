// What an audio file says about itself.
import { parseBlob, selectCover, type IAudioMetadata, type IPicture } from 'music-metadata';
import type { Track } from './tracks';

export interface Tags {
  readonly track: Track;
  readonly cover: Pick<IPicture, 'data' | 'format'> | undefined;
}

/**
 * Before ID3v2.4 a slash was meant to part artists, and the parser obeys. Far more often it is
 * part of a name, as in AC/DC, so the parts are joined again unless a null stood between them.
 */
function namesInOldId3(
  { native, quality }: IAudioMetadata,
  frames: readonly string[]
): string[] | undefined {
  const found = [...(native['ID3v2.3'] ?? []), ...(native['ID3v2.2'] ?? [])].filter(({ id }) =>
    frames.includes(id)
  );
  if (!found.length) return undefined;
  const names = found.map(({ value }) => String(value));
  const hasNulls = quality.warnings.some(({ message }) =>
    message.includes(`${found[0]?.id} uses non standard null`)
  );
  return hasNulls ? names : [names.join('/')];
}

function trackIn(metadata: IAudioMetadata): Track {
  const { common, format } = metadata;
  const [artist, ...featured] = namesInOldId3(metadata, ['TPE1', 'TP1']) ?? common.artists ?? [];
  const [albumArtist = common.compilation ? 'Various Artists' : undefined] = namesInOldId3(
    metadata,
    ['TPE2', 'TP2']
  ) ?? [common.albumartist];
  const [genre, ...moreGenres] = common.genre ?? [];
  return {
    name: common.title?.trim(),
    artist: artist?.trim() || common.albumartist,
    featured,
    albumArtist,
    album: common.album,
    trackNumber: common.track.no ?? undefined,
    discNumber: common.disk.no ?? undefined,
    year: common.year,
    genre,
    moreGenres,
    seconds: format.duration
  };
}

/** Nothing if the bytes are not audio that can be read. Only the parts that are needed are read. */
export async function readTags(blob: Blob): Promise<Tags | undefined> {
  // An Ogg file's length is known only from its end.
  const metadata = await parseBlob(blob, { duration: true }).catch(() => undefined);
  if (!metadata || !(metadata.format.sampleRate || metadata.common.title)) return undefined;
  return { track: trackIn(metadata), cover: selectCover(metadata.common.picture) ?? undefined };
}
