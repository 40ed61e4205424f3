import { currentName, isOwnKey } from '$lib/model/definitions/keys';
import { isDefinition, ownField, preference } from '$lib/model/definitions/kinds';
import { currentQuery, savedView } from '$lib/model/definitions/saved-views';
import { isAttachment } from '$lib/model/files/attachment';
import { isId, type Fields, type StoredRecord, type Value } from '$lib/model/record';
import { resolve, type RecordSource } from '$lib/model/source';
import { ARCHIVE_FORMAT, ARCHIVE_VERSION } from '../formats/archive';
import { oldestFirst } from '../plan/pool';

/** Own values may hold ids of merged or purged records, which an export does not have. */
function withCurrentIds(source: RecordSource, { kind, fields }: StoredRecord): Fields {
  const now = (member: string): string[] => {
    const record = isId(member) ? resolve(source, member) : undefined;
    return record?.state === 'purged' ? [] : [record?.id ?? member];
  };
  const current = (name: string, value: Value | undefined): Value | undefined => {
    if (kind === ownField.name && name !== 'name' && typeof value === 'string')
      return currentName(source, value);
    if (kind === savedView.name && name !== 'name') return currentQuery(source, String(value));
    if (!isOwnKey(name)) return value;
    if (Array.isArray(value)) return [...new Set(value.flatMap(now))];
    return typeof value === 'string' ? now(value)[0] : value;
  };
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, current(name, value)])
  );
}

/**
 * The records as JSON that imports back, oldest first and one to a line.
 * @param source is the space that they are from.
 * @param hasFiles says that the bytes of attachments go with it. Otherwise those are left out.
 */
export function writeArchive(
  records: Iterable<StoredRecord>,
  exportedAt: Date,
  source?: RecordSource,
  hasFiles = false
): string {
  const kept = [...records]
    .filter(
      ({ state, kind }) => state !== 'merged' && state !== 'purged' && kind !== preference.name
    )
    .filter((record) => hasFiles || !isAttachment(record))
    .sort(oldestFirst);
  // It takes the lowest version that can hold it, which earlier apps and other programs read.
  const isDefined = kept.some((one) => isDefinition(one) || one.kind === savedView.name);
  const version = kept.some(isAttachment) ? ARCHIVE_VERSION : isDefined ? 2 : 1;
  const lines = kept.map((record) => {
    const { id, kind, state } = record;
    const fields = source && version > 1 ? withCurrentIds(source, record) : record.fields;
    return JSON.stringify({ id, kind, fields, deleted: state === 'deleted' || undefined });
  });
  const about = JSON.stringify({ format: ARCHIVE_FORMAT, version, exportedAt });
  return `${about.slice(0, -1)},"records":[\n${lines.join(',\n')}\n]}\n`;
}
