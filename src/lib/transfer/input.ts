export interface InputFile {
  /** Its name or, if a folder was chosen, its path from that folder's name on, with slashes. */
  readonly path: string;
  readonly size: number;
  /** Never called for an audio file, or for one past the size limit. */
  bytes(): Promise<Uint8Array>;
}

export const fileOfBytes = (path: string, bytes: Uint8Array): InputFile => ({
  path,
  size: bytes.length,
  bytes: () => Promise.resolve(bytes)
});

/** A file or folder that is known to be out of reach, to be skipped like any other that fails. */
export const brokenFile = (path: string, cause: Error): InputFile => ({
  path,
  size: 0,
  bytes: () => Promise.reject(cause)
});

/** As a file manager lists them, 2 before 10. A file system promises no order. */
export function inNaturalOrder<F extends { path: string }>(files: readonly F[]): F[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...files].sort((a, b) => compare(a.path, b.path));
}
