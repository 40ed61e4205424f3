const ID3V2_HEADER = 10;
const ID3V1 = 128;
const APE_FOOTER = 32;

const read = async (part: Blob): Promise<Uint8Array> => new Uint8Array(await part.arrayBuffer());

const startsWith = (bytes: Uint8Array, text: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, text.length)) === text;

/** The bytes of an ID3v2 tag that the file starts with. */
async function leadingTagSize(file: Blob): Promise<number> {
  const header = await read(file.slice(0, ID3V2_HEADER));
  if (!startsWith(header, 'ID3')) return 0;
  const hasFooter = (header[5] ?? 0) & 0x10;
  const size = header.subarray(6).reduce((sum, sevenBits) => sum * 128 + sevenBits, 0);
  return size + ID3V2_HEADER * (hasFooter ? 2 : 1);
}

/** The bytes of an APE or ID3v1 tag that the file ends with. */
async function trailingTagSize(file: Blob): Promise<number> {
  const end = await read(file.slice(-ID3V1));
  const footer = end.slice(-APE_FOOTER);
  if (footer.length < APE_FOOTER) return 0;
  if (!startsWith(footer, 'APETAGEX')) return startsWith(end, 'TAG') ? ID3V1 : 0;
  const numbers = new DataView(footer.buffer);
  const hasHeader = numbers.getUint32(20, true) >>> 31;
  return numbers.getUint32(12, true) + (hasHeader ? APE_FOOTER : 0);
}

/**
 * The sound alone, without the tags that are put around an MP3. With them, WebKit on Linux
 * (GStreamer 1.22) now and then fails to start a blob, and may freeze the page for good.
 */
export async function withoutTags(file: Blob): Promise<Blob> {
  const start = await leadingTagSize(file);
  const end = file.size - (await trailingTagSize(file));
  const isTagged = start > 0 || end < file.size;
  // A file may have several at each end. One whose sizes are wrong is left to the browser.
  return isTagged && start < end ? withoutTags(file.slice(start, end, file.type)) : file;
}
