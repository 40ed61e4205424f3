import { sampleRemoval } from '$lib/collections/sample';
import type { Kind } from '$lib/model/kind';
import type { Operation } from '$lib/model/mutation';
import type { App } from '../app.svelte';

/** What removes these kinds' samples. Nothing if some of them are another member's to remove. */
export function removableSamples(app: App, kinds: readonly Kind[]): Operation[] {
  const ops = sampleRemoval(app.reader, kinds);
  const records = ops.flatMap(({ id }) => app.reader.source.get(id) ?? []);
  return records.every((record) => app.mayChange(record)) ? ops : [];
}
