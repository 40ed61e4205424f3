import { join, resolve } from 'node:path';
import type { DatabaseLocation } from '../database/open';
import type { FileStore } from './file-store';
import { FolderStore } from './folder-store';
import { S3Store } from './s3-store';

/** Where a server keeps its database and its files. */
export interface DataLocation extends DatabaseLocation {
  readonly filesDir?: string;
  readonly s3Url?: string;
  readonly s3Region?: string;
}

function s3Store(url: string, region = 'us-east-1'): S3Store {
  // It has no room for a password, which an error or a log would then show.
  if (!/^https?:\/\/[^/@?#]+(\/[\w.-]+)*\/?$/.test(url) || !URL.canParse(url)) {
    throw new Error('The S3 address must look like https://s3.example.com/bucket.');
  }
  const { S3_ACCESS_KEY_ID: accessKeyId, S3_SECRET_ACCESS_KEY: secretAccessKey } = process.env;
  if (accessKeyId && secretAccessKey)
    return new S3Store({ url, region, accessKeyId, secretAccessKey });
  throw new Error('S3 needs S3_ACCESS_KEY_ID and S3_SECRET_ACCESS_KEY in the environment.');
}

/**
 * Nothing for PostgreSQL unless a place is named. A server's own folder may be one of several
 * then, or go with its container, and files in it would be lost.
 */
export function storeAt({
  data,
  databaseUrl,
  filesDir,
  s3Url,
  s3Region
}: DataLocation): FileStore | undefined {
  if (s3Url && filesDir)
    throw new Error('Files are kept in one place: give --s3-url or --files-dir, not both.');
  if (s3Url) return s3Store(s3Url, s3Region);
  if (filesDir) return new FolderStore(resolve(filesDir));
  return databaseUrl ? undefined : new FolderStore(resolve(join(data, 'files')));
}
