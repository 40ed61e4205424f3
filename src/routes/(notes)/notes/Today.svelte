<script lang="ts">
  import Flame from '@lucide/svelte/icons/flame';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { latestFirst, promptFor, streakOf } from '$lib/collections/notes/journal';
  import { note, type Note } from '$lib/collections/notes/kinds';
  import type { Day } from '$lib/model/calendar';
  import { counted } from '$lib/model/text';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import { today } from '$lib/ui/today';

  /** Today's latest note, or something to write about. */
  const { notes, days }: { notes: readonly Note[]; days: ReadonlyMap<Day, unknown> } = $props();
  const app = useApp();

  let skipped = $state(0);
  const [latest] = $derived(latestFirst(notes));
  const prompt = $derived(promptFor(today(), skipped));
  const streak = $derived(streakOf(days, today()));
</script>

<section class="patch">
  <div class="cluster apart">
    <h2>Today</h2>
    {#if streak}<p class="streak label"><Flame />{counted(streak, 'day')} in a row</p>{/if}
  </div>
  {#if latest}
    <p class="text" dir="auto">{latest.fields.text}</p>
    {#if app.mayChange(latest)}
      <div>
        <a class="button primary" href="{addressOf(app.reader, latest)}/edit">
          <Pencil />Keep writing
        </a>
      </div>
    {/if}
  {:else}
    <p class="prompt" aria-live="polite">{prompt}</p>
    {#if app.mayCreate(note)}
      <div class="cluster">
        <a class="button primary" href="/notes/new?{new URLSearchParams({ text: prompt })}">
          <Pencil />Write about it
        </a>
        <button class="button quiet" onclick={() => skipped++}>Another prompt</button>
      </div>
    {/if}
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-rows: auto 1fr;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--s3);
    padding: var(--s5);
  }

  .streak {
    display: flex;
    align-items: center;
    gap: var(--s1);
    color: var(--accent);
  }

  .text {
    display: -webkit-box;
    align-self: start;
    overflow: hidden;
    white-space: pre-wrap;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 8;
    line-clamp: 8;
  }

  .prompt {
    font: 450 1.375rem / 1.3 var(--display);
  }
</style>
