import { CacheRecorder, type KindSummary, type StartupCache } from '$lib/device/startup-cache';
import type { View } from '$lib/device/view';
import { DEFINITION_KINDS, preference } from '$lib/model/definitions/kinds';
import { definitionsIn, schemaOf } from '$lib/model/definitions/space-schema';
import { faceOf } from '$lib/model/files/gallery';
import { groupsOf } from '$lib/model/groups';
import type { Kind } from '$lib/model/kind';
import { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { everyOf } from '$lib/model/source';
import { summaryOf } from '../record/display';
import { usualSort } from '../views/settings';
import type { Listing } from './listing';
import { sorted } from './sorting';

/** So many are read in about a tenth of the time that the app takes to start. */
const MOST_RECORDS = 4_000;
/** More than a tall screen shows. */
const FIRST_ROWS = 40;
const STEP = 200;

/** No page can do without these. */
const ALWAYS = [preference, ...DEFINITION_KINDS].map(({ name }) => name);

/** Those that are left when the smallest have filled a cache. A part brings its parents along. */
export function largeKindsIn(view: View, schema: Schema): string[] {
  const weights = [...view.counts()]
    .filter(([kind]) => !ALWAYS.includes(kind))
    .map(([kind, count]) => ({
      kind,
      weight: count * (1 + (schema.find(kind)?.parents.length ?? 0))
    }));
  let total = 0;
  return weights
    .sort((a, b) => a.weight - b.weight)
    .filter(({ weight }) => (total += weight) > MOST_RECORDS)
    .map(({ kind }) => kind);
}

/** Asks what a page asks in order to draw the record as a row. */
function readAsRow(reader: Reader, record: StoredRecord): void {
  if (!reader.isVisible(record)) return;
  reader.titleOf(record);
  const { kind, links } = reader.schema.get(record.kind);
  if (!kind.path) return;
  summaryOf(reader, record);
  faceOf(reader, record);
  for (const { name } of links) reader.linked(record, name);
}

/** All of the small kinds, and the first screens of the large ones. It yields between steps. */
export function* makeStartupCache(
  view: View,
  schema: Schema,
  largeKinds: string[],
  listingOf: (kind: Kind) => Listing
): Generator<void, StartupCache> {
  const recorder = new CacheRecorder(view, largeKinds);
  const reader = new Reader(schema, recorder);
  schemaOf(schema.builtIn, recorder, definitionsIn(recorder));

  const rows = [...view.counts().keys()]
    .filter((kind) => !largeKinds.includes(kind))
    .flatMap((kind) => recorder.find(everyOf(kind), ''));
  const summaries: Record<string, KindSummary> = {};
  for (const kind of schema.kinds.filter(({ name, path }) => path && largeKinds.includes(name))) {
    const { records, latest } = listingOf(kind);
    const { by, reversed } = usualSort(kind);
    const ordered = kind.order
      ? sorted(new Reader(schema, view), kind, records, by, reversed)
      : records;
    const first = ordered.slice(0, FIRST_ROWS);
    const idsOf = (some: readonly StoredRecord[]): string[] => some.map(({ id }) => id);
    summaries[kind.name] = { size: records.length, first: idsOf(first), latest: idsOf(latest) };
    rows.push(...first, ...latest);
    yield;
  }
  for (const some of groupsOf(rows, STEP)) {
    for (const { id } of some) readAsRow(reader, recorder.get(id) as StoredRecord);
    yield;
  }

  const ids = [...recorder.ids];
  return {
    confirmed: ids.flatMap((id) => view.confirmed.get(id) ?? []),
    pending: ids.flatMap((id) => (view.isPending(id) && view.get(id)) || []),
    largeKinds,
    summaries,
    answered: [...recorder.answered]
  };
}
