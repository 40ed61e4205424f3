import type { SpaceId } from '../record';
import type { Content, Hash } from './attachment';

export const FILES_PATH = '/api/files';

/** Bytes are stored and sent in pieces of this size: half of what proxies commonly let through. */
export const PIECE_BYTES = 512 * 1_024;

export async function* piecesOfBlob(blob: Blob): AsyncGenerator<ArrayBuffer> {
  for (let start = 0; start < blob.size; start += PIECE_BYTES) {
    yield blob.slice(start, start + PIECE_BYTES).arrayBuffer();
  }
}

export const fileAddress = (space: SpaceId, hash: Hash): string => `${FILES_PATH}/${space}/${hash}`;

export interface SpaceFile extends Content {
  readonly space: SpaceId;
}

export interface UploadState {
  /** Where the next piece starts. */
  readonly received: number;
  /** The server has checked the size and the hash, and has the file on disk. */
  readonly isStored: boolean;
}

/** In bytes, for all the spaces that an account owns. */
export interface FileUsage {
  readonly used: number;
  readonly limit: number;
}
