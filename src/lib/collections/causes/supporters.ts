import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import { support, type Cause } from './kinds';

/** For each supporter, the record that they are the author of: the cause itself, then as they joined. */
export function supportersOf(reader: Reader, cause: Cause): StoredRecord[] {
  const joined = reader
    .referring(support, 'cause', cause.id)
    .filter(({ author }) => author !== cause.author)
    .sort((a, b) => a.created - b.created);
  return [cause, ...joined];
}
