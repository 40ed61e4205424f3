// What bytes are, told from the bytes. A name or a stated type can be anything.
import { imageDimensionsFromData } from 'image-dimensions';
import { limits } from '../limits';

/** A browser saves this, and never runs it. */
export const OPAQUE = 'application/octet-stream';

/** Tried in order, on the first bytes as Latin-1 text. */
const SIGNATURES: readonly [RegExp, string][] = [
  [/^%PDF-/, 'application/pdf'],
  [/^fLaC/, 'audio/flac'],
  [/^OggS/, 'audio/ogg'],
  [/^RIFF.{4}WAVE/s, 'audio/wav'],
  [/^FORM.{4}AIF[FC]/s, 'audio/aiff'],
  [/^.{4}ftyp(M4[AB] |mp4[12]|isom|iso2|dash)/s, 'audio/mp4'],
  [/^\xff[\xf0\xf1\xf8\xf9]/, 'audio/aac'],
  [/^(ID3|\xff[\xe2-\xe7\xf2-\xf7\xfa-\xfd])/, 'audio/mpeg']
];

export interface PictureHeader {
  readonly type: string;
  /** Decoding it would take more memory than a phone has, however small the file is. */
  readonly isHuge: boolean;
}

/** Nothing unless the bytes start a raster picture. It decodes no pixel. */
export function pictureHeader(bytes: Uint8Array): PictureHeader | undefined {
  const found = imageDimensionsFromData(bytes);
  if (!found?.width || !found.height) return undefined;
  return { type: `image/${found.type}`, isHuge: found.width * found.height > limits.picturePixels };
}

/** The type of a raster picture of a sane size, of audio or of a PDF. All else is `OPAQUE`. */
export function checkedType(head: Uint8Array): string {
  const picture = pictureHeader(head);
  if (picture) return picture.isHuge ? OPAQUE : picture.type;
  const start = String.fromCharCode(...head.subarray(0, 12));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? OPAQUE;
}
