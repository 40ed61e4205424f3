import type { SpaceFile, UploadState } from '$lib/model/files/protocol';

/** The way that bytes travel. As with `Transport`, any call may fail, be repeated or be overtaken. */
export interface FileTransport {
  beginUpload(file: SpaceFile): Promise<UploadState>;
  sendPiece(file: SpaceFile, start: number, piece: ArrayBuffer): Promise<UploadState>;
  fetchPiece(file: SpaceFile, start: number): Promise<ArrayBuffer>;
}
