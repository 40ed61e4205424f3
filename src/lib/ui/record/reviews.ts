import type { Reader } from '$lib/model/reader';
import type { Review, StoredRecord } from '$lib/model/record';
import { indexWhere } from '$lib/model/source';

const reviewed = indexWhere('reviews', ({ reviews }) => !!reviews);

/** Every overwritten value that is waiting for someone's choice. */
export function openReviews(reader: Reader): { record: StoredRecord; review: Review }[] {
  return reader.schema.storedKinds
    .flatMap(({ name }) => reader.source.find(reviewed(name), ''))
    .filter((record) => reader.isVisible(record))
    .flatMap((record) => (record.reviews ?? []).map((review) => ({ record, review })));
}
