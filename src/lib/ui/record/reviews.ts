import type { Reader } from '$lib/model/reader';
import type { Review, StoredRecord } from '$lib/model/record';
import type { Index } from '$lib/model/source';

const indexes = new Map<string, Index>();

function reviewed(kind: string): Index {
  const index = indexes.get(kind) ?? {
    name: `${kind}#reviews`,
    kind,
    values: ({ reviews }) => (reviews ? [''] : [])
  };
  indexes.set(kind, index);
  return index;
}

/** Every overwritten value that is waiting for someone's choice. */
export function openReviews(reader: Reader): { record: StoredRecord; review: Review }[] {
  return reader.schema.kinds
    .flatMap(({ name }) => reader.source.find(reviewed(name), ''))
    .filter((record) => reader.isVisible(record))
    .flatMap((record) => (record.reviews ?? []).map((review) => ({ record, review })));
}
