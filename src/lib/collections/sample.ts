import type { Day } from '$lib/model/calendar';
import type { Kind } from '$lib/model/kind';
import type { Create, Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { Fields, RecordId, StoredRecord } from '$lib/model/record';
import { indexWhere } from '$lib/model/source';

/** Sample records are known by their ids, so that any device can remove them. */
const PREFIX = 'sample-';

const isSample = ({ id }: StoredRecord): boolean => id.startsWith(PREFIX);

const samplesOf = indexWhere('sample', isSample);

/** A few records to look around in. Each collection has them in the `sample.ts` beside its kinds. */
export type Sample = (add: (kind: Kind, fields: Fields) => RecordId, today: Day) => void;

export function sampleOperations(sample: Sample, today: Day, newId: () => RecordId): Create[] {
  const ops: Create[] = [];
  sample(({ name }, fields) => {
    const id = PREFIX + newId();
    ops.push({ op: 'create', id, kind: name, fields });
    return id;
  }, today);
  return ops;
}

/**
 * What removes the sample records, except those that people's own records use. If nothing was done
 * to them they go for good; otherwise they go to the trash, with whatever was added to them.
 */
export function sampleRemoval(reader: Reader, kinds = reader.schema.kinds): Operation[] {
  const { schema, source } = reader;
  const referrers = ({ kind, id }: StoredRecord): StoredRecord[] =>
    schema.get(kind).incoming.flatMap(({ index }) => source.find(index, id));
  // A part with a page of its own is someone's record like any other.
  const parentsOf = (record: StoredRecord): StoredRecord[] => {
    const { kind, parents } = schema.get(record.kind);
    return kind.path ? [] : parents.flatMap(({ name }) => reader.linked(record, name));
  };
  const stays = (record: StoredRecord): boolean => {
    if (!reader.isVisible(record)) return false;
    const parents = parentsOf(record);
    if (parents.length) return !parents.every(isSample);
    return !isSample(record) || referrers(record).some(stays);
  };

  const going = kinds
    .flatMap(({ name }) => source.find(samplesOf(name), ''))
    .filter((record) => reader.isVisible(record) && !stays(record));
  const isUntouched = going.every((record) => !record.stamps && referrers(record).every(isSample));
  if (!isUntouched) {
    // Parts are hidden with their parents, and must be there again if those are restored.
    return going.filter((one) => !parentsOf(one).length).map(({ id }) => ({ op: 'delete', id }));
  }
  return going.flatMap(({ id }): Operation[] => [
    { op: 'delete', id },
    { op: 'purge', id }
  ]);
}
