import { isOwnKey, REVEALED, withoutFields } from '$lib/model/definitions/keys';
import { membersOf, type AccountId, type Stamp, type StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';

const HOUR_MS = 3_600_000;

const blurred = (stamp: Stamp = 0): Stamp => stamp - (stamp % HOUR_MS);

/**
 * A record of a shared space, as one member's devices may know it. Stamps are blurred too, since
 * one that equals or follows the stamp of a signed record names the author just as well.
 */
export function asSeenBy(schema: Schema, account: AccountId, record: StoredRecord): StoredRecord {
  // A tombstone has no kind, and an unknown kind may have been declared anonymous.
  const kind = schema.findOrBare(record.kind)?.kind;
  if (record.author === account || (kind && !kind.anonymous)) return record;
  const revealed = membersOf(record.fields[REVEALED]);
  const shown = withoutFields(record, (name) => isOwnKey(name) && !revealed.includes(name));
  const stamps = shown.stamps && Object.entries(shown.stamps);
  // An overwritten value may be from when its field was private.
  const reviews = shown.reviews?.filter(({ field }) => !isOwnKey(field));
  return {
    ...shown,
    reviews: reviews?.length ? reviews : undefined,
    author: undefined,
    created: blurred(record.created),
    updated: blurred(record.updated),
    stamps: stamps && Object.fromEntries(stamps.map(([key, at]) => [key, blurred(at)]))
  };
}
