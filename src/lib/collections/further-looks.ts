import type { Look } from './look';

export { further } from './further';

const byFile = import.meta.glob<Look>('./*/look.ts', { import: 'look', eager: true });

/** By the name of the collection, which is also that of its folder. */
export const looks = Object.entries(byFile).map(
  ([file, look]) => [file.split('/')[1] as string, look] as const
);
