// From a file that someone has chosen to an attachment.
import { generateKeyBetween } from 'fractional-indexing';
import type { Workspace } from '$lib/device/browser/workspace';
import { storageProblem } from '$lib/device/store/problem';
import { ANONYMOUS_NAME, attachmentKindOn } from '$lib/model/files/attachment';
import { attachmentsOf } from '$lib/model/files/gallery';
import { checkedType, OPAQUE } from '$lib/model/files/media-type';
import { sizeProblem } from '$lib/model/files/sizes';
import { newIdFor } from '$lib/model/ids';
import { positionsAfter } from '$lib/model/positions';
import type { Fields, StoredRecord } from '$lib/model/record';
import { withoutEmpty } from '$lib/model/recreate';
import { audioType } from '$lib/transfer/music/locations';
import { fileName } from '$lib/transfer/text/clean';
import { scaleInWorker } from './scaler';
import type { Fault } from './scaling';

/** A file as it will be stored. */
interface Prepared {
  readonly blob: Blob;
  readonly thumbnail?: Blob;
  readonly fields: Fields & { readonly name: string };
}

export interface AddOptions {
  readonly largestFile: number;
  readonly keepsOriginal?: boolean;
  readonly caption?: string;
  /** It is what plays for its song, and so goes before the other files. */
  readonly isAudio?: boolean;
}

/** Why what its name calls a picture is none that can be shown. */
function faultByName(name: string): Fault | undefined {
  if (/\.(jpe?g|png|gif|webp)$/i.test(name)) return 'damaged';
  return /\.(hei[cf]|avif|tiff?|bmp|jxl|dng)$/i.test(name) ? 'format' : undefined;
}

/** A picture that has become a JPEG or a PNG is called one. */
function withEnding(name: string, type: string): string {
  const ending = type === 'image/png' ? '.png' : '.jpg';
  const fits = (type === 'image/png' ? /\.png$/i : /\.jpe?g$/i).test(name);
  return fits ? name : name.replace(/\.\w{1,5}$/, '') + ending;
}

export async function prepare(file: File, keepsOriginal = false): Promise<Prepared> {
  const name = fileName(file.name);
  const scaled = await scaleInWorker(file, keepsOriginal);
  if (typeof scaled === 'string') {
    const found = checkedType(new Uint8Array(await file.slice(0, 12).arrayBuffer()));
    // A film starts like audio of the same container.
    const isStated = found === OPAQUE || file.type.startsWith('video/');
    const type = (isStated && file.type.length <= 100 && file.type) || found;
    return {
      blob: file,
      fields: { name, type, fault: scaled === 'no-picture' ? faultByName(name) : scaled }
    };
  }
  const { picture, thumbnail, originalType, ...fields } = scaled;
  const about = picture
    ? { name: withEnding(name, picture.type), type: picture.type }
    : { name, type: originalType, original: true };
  return { blob: picture ?? file, thumbnail, fields: { ...fields, ...about } };
}

/** Stores the bytes. Returns the fields of their attachment, but for its host and position. */
export async function store(
  { files }: Workspace,
  { blob, thumbnail, fields }: Prepared
): Promise<Fields> {
  const small = thumbnail && (await files.store(thumbnail));
  const content = await files.store(blob, fields.name);
  return withoutEmpty({
    ...fields,
    ...content,
    thumbnail: small?.hash,
    thumbnailSize: small?.size
  });
}

/**
 * Resolves with nothing once the file and its record are on disk, and otherwise with the reason.
 * The bytes come first, so that no attachment is ever without them.
 */
export async function addFile(
  workspace: Workspace,
  host: StoredRecord,
  file: File,
  { largestFile, keepsOriginal, caption, isAudio }: AddOptions
): Promise<string | undefined> {
  const kind = attachmentKindOn(workspace.replica.reader.schema.get(host.kind).kind);
  let prepared: Prepared;
  try {
    prepared = await prepare(file, keepsOriginal && !kind.anonymous);
  } catch (error) {
    return `It could not be read. ${(error as Error).message}`;
  }
  if (kind.anonymous && !prepared.thumbnail) {
    return 'An anonymous record takes only pictures, since other files can hold their author’s name.';
  }
  const type = isAudio ? audioType(file.name, String(prepared.fields.type)) : prepared.fields.type;
  if (!type) return 'It is not an audio file.';
  const tooLarge = sizeProblem(prepared.blob.size, largestFile);
  if (tooLarge) return tooLarge;
  try {
    const stored = await store(workspace, prepared);
    const siblings = attachmentsOf(workspace.replica.reader, host);
    const position = isAudio
      ? generateKeyBetween(null, siblings[0]?.fields.position)
      : positionsAfter(siblings, 1)[0];
    const anonymous = kind.anonymous && { name: ANONYMOUS_NAME };
    const fields = withoutEmpty({
      ...stored,
      ...anonymous,
      type,
      host: host.id,
      position,
      caption
    });
    const refusal = await workspace.save([
      { op: 'create', id: newIdFor(kind), kind: kind.name, fields }
    ]);
    return refusal?.message;
  } catch (error) {
    return storageProblem(error);
  }
}
