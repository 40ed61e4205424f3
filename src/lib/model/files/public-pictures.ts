import type { Reader } from '../reader';
import type { StoredRecord } from '../record';
import type { Hash } from './attachment';
import { picturesOf } from './gallery';

/** All that anyone may know of a picture. The name of its file is not among that. */
export interface PublicPicture {
  readonly hash: Hash;
  readonly thumbnail: Hash;
  readonly caption?: string;
  readonly width?: number;
  readonly height?: number;
}

/** Of a picture that was kept as it came, only the thumbnail is free of metadata. */
export function publicPictures(reader: Reader, record: StoredRecord): PublicPicture[] {
  if (!record.publishedPictures) return [];
  return picturesOf(reader, record).flatMap(({ fields, uploaded = [] }) => {
    const { hash, thumbnail = '', original, caption, width, height } = fields;
    if (!uploaded.includes(thumbnail)) return [];
    const isFit = !original && uploaded.includes(hash);
    return { hash: isFit ? hash : thumbnail, thumbnail, caption, width, height };
  });
}

/** @param page is the address of the public page. */
export const pictureAddress = (page: string, hash: Hash): string => `${page}/pictures/${hash}`;
