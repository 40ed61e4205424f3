import type { Day } from '$lib/model/calendar';
import type { Collection } from '$lib/model/kind';
import type { Create } from '$lib/model/mutation';
import type { RecordId } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { sampleOperations, type Sample } from './sample';

const byFile = import.meta.glob<Sample>('./*/sample.ts', { import: 'sample', eager: true });

export const sampleOf = ({ name }: Collection): Sample | undefined => byFile[`./${name}/sample.ts`];

/** What the home page offers on first use. The first collection's are made last, and so come on top. */
export const firstSamples = (schema: Schema, today: Day, newId: () => RecordId): Create[] =>
  schema.collections
    .flatMap((collection) => (collection.startsOn && sampleOf(collection)) || [])
    .reverse()
    .flatMap((sample) => sampleOperations(sample, today, newId));
