import { compareText } from './order';
import type { Reader } from './reader';
import type { StoredRecord } from './record';

/** What is under a record: a playlist's entries, but not those that only use a song. */
export function partsOf(reader: Reader, record: StoredRecord): StoredRecord[] {
  const { schema } = reader;
  return schema
    .get(record.kind)
    .incoming.filter((link) => link === schema.get(link.from.name).parents[0])
    .flatMap(({ from, name }) => reader.referring(from, name, record.id))
    .sort((a, b) => a.created - b.created || compareText(a.id, b.id));
}

/** The record, its parts, their parts and so on, each after the one that it is under. */
export const withParts = (reader: Reader, record: StoredRecord): StoredRecord[] => [
  record,
  ...partsOf(reader, record).flatMap((part) => withParts(reader, part))
];

/** Differs once the record or a part of it has been edited, or a part has come or gone. */
export function fingerprintOf(reader: Reader, record: StoredRecord): string {
  // A sum of FNV-1a hashes, so that the order of records, fields and members does not count.
  let sum = 0;
  for (const { id, fields } of withParts(reader, record)) {
    for (const [name, value] of Object.entries(fields)) {
      for (const member of [value].flat()) {
        const text = `${id} ${name} ${member}`;
        let hash = 0x811c9dc5;
        for (let at = 0; at < text.length; at++) {
          hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
        }
        sum += Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0;
      }
    }
  }
  return sum.toString(36);
}
