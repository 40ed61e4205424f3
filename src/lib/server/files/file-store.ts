import { randomUUID } from 'node:crypto';

/** From `start` up to, and without, `end`. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

export type Bytes = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Where a server keeps bytes. What they are, and whose, is in the database alone. */
export interface FileStore {
  /** For the operator. It holds no secret. */
  readonly place: string;
  /** Resolves once all of it is on disk. After a failure, a part may be left under the key. */
  put(key: string, size: number, content: Bytes): Promise<void>;
  /** Nothing if there is no such key. Read the stream to its end, or cancel it. */
  get(key: string, range?: ByteRange): Promise<ReadableStream<Uint8Array> | undefined>;
  /** A key that is not there is no error. */
  delete(key: string): Promise<void>;
  /** Only keys such as `newKey` makes, so that nothing else in the same place is ever touched. */
  list(): AsyncIterable<string>;
}

/** Random, and never used again, so what is under a key never changes. It starts with a folder. */
export const newKey = (): string => randomUUID().replace(/^../, '$&/');

export const isKey = (key: string): boolean => /^[0-9a-f]{2}\/[0-9a-f-]{34}$/.test(key);
