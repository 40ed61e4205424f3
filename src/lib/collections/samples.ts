import type { Collection } from '$lib/model/kind';
import type { Sample } from './sample';

const byFile = import.meta.glob<Sample>('./*/sample.ts', { import: 'sample', eager: true });

export const sampleOf = ({ name }: Collection): Sample | undefined => byFile[`./${name}/sample.ts`];
