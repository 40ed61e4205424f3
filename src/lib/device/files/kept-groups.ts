// "Keep on this device", for a group of records that may change, such as a playlist's songs.
import type { Attachment } from '$lib/model/files/attachment';
import type { Reader } from '$lib/model/reader';
import { resolve } from '$lib/model/source';
import type { Changed } from '../view';

/** A group that is a record may have been merged into another. */
export const groupNow = ({ source }: Reader, group: string): string =>
  resolve(source, group)?.id ?? group;

export function keptBy(reader: Reader, groups: readonly string[]): (file: Attachment) => boolean {
  const kept = new Set(groups.map((group) => groupNow(reader, group)));
  return ({ state, fields }) => {
    const host = kept.size && !state && reader.ofAnyKind(fields.host);
    return (
      !!host &&
      !!reader.schema
        .get(host.kind)
        .kind.keptWith?.(reader, host)
        .some((one) => kept.has(one))
    );
  };
}

/** Whether a change is in a collection that has such groups. */
export function mayRegroup({ schema, source }: Reader, changed: Changed): boolean {
  if (changed === 'all') return true;
  const kinds = schema.collections
    .flatMap(({ kinds }) => (kinds.some(({ keptWith }) => keptWith) ? kinds : []))
    .map(({ name }) => name);
  return [...changed].some((id) => kinds.includes(source.get(id)?.kind ?? ''));
}
