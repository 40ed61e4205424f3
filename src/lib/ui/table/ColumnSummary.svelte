<script lang="ts">
  import { useApp } from '../app.svelte';
  import type { ListView } from '../views/list-view.svelte';
  import { summarise, SUMMARIES, type Summary } from './summaries';

  /** A cell of the footer. It follows a moment after the rows, so that it never holds them up. */
  const { view, name, summary }: { view: ListView; name: string; summary: Summary } = $props();
  const app = useApp();

  let result = $state.raw<{ of: Summary; text: string }>();

  $effect(() => {
    const [{ reader }, { records }, field, of] = [app, view, view.field(name), summary];
    if (!field || of === 'none') return;
    const work = new AbortController();
    const update = async (): Promise<void> => {
      const text = await summarise(reader, records, [name, field], of, work.signal);
      if (!work.signal.aborted) result = { of, text };
    };
    const timer = setTimeout(() => void update());
    return () => (work.abort(), clearTimeout(timer));
  });
</script>

{#if summary === 'none'}
  <small class="offer" aria-hidden="true">{view.field(name) && 'Count…'}</small>
{:else}
  <!-- In a narrow column the word gives way, since a number that is cut off misleads. -->
  <small class="one-line">{SUMMARIES[summary]}</small>
  <span class="one-line" title={SUMMARIES[summary]}>
    {result?.of === summary ? result.text : ''}
  </span>
{/if}

<style>
  :global(:not(:hover, :focus)) > .offer {
    visibility: hidden;
  }

  span {
    flex: none;
    max-width: 100%;
    font-weight: 600;
  }

  small {
    padding-right: 0.3em;
    font-weight: 400;
  }
</style>
