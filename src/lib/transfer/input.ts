export interface InputFile {
  /** Its name or, if a folder was chosen, its path from that folder's name on, with slashes. */
  readonly path: string;
  readonly size: number;
  /** Never called for a file past the size limit. */
  bytes(): Promise<Uint8Array>;
  /** For what may be too large to hold in memory. It reads nothing yet. */
  blob(): Promise<Blob>;
}

export const fileOfBytes = (path: string, bytes: Uint8Array): InputFile => ({
  path,
  size: bytes.length,
  bytes: () => Promise.resolve(bytes),
  blob: () => Promise.resolve(new Blob([bytes as BlobPart]))
});

export const fileOfBlob = (path: string, size: number, blob: () => Promise<Blob>): InputFile => ({
  path,
  size,
  blob,
  bytes: async () => new Uint8Array(await (await blob()).arrayBuffer())
});

/** A file or folder that is known to be out of reach, to be skipped like any other that fails. */
export const brokenFile = (path: string, cause: Error): InputFile => ({
  path,
  size: 0,
  bytes: () => Promise.reject(cause),
  blob: () => Promise.reject(cause)
});

/** As a file manager lists them, 2 before 10. A file system promises no order. */
export function inNaturalOrder<F extends { path: string }>(files: readonly F[]): F[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...files].sort((a, b) => compare(a.path, b.path));
}
