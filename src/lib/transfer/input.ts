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

/** As a file manager lists them, 2 before 10. A file system promises no order. */
export function inNaturalOrder<F extends { path: string }>(files: readonly F[]): F[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return files.toSorted((a, b) => compare(a.path, b.path));
}
