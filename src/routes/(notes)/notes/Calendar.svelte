<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { A_MONDAY, monthOf } from '$lib/collections/notes/journal';
  import { dayInWords, addDays, addMonths, formatDay, isDay, type Day } from '$lib/model/calendar';
  import { counted } from '$lib/model/text';
  import type { Query } from '$lib/ui/query.svelte';
  import { today } from '$lib/ui/today';

  /** A month, in which a day with notes narrows the list to them. */
  const { days, query }: { days: ReadonlyMap<Day, readonly unknown[]>; query: Query } = $props();

  const chosen = $derived(query.get('day'));
  let turnedTo = $state<Day>();
  const shown = $derived(turnedTo ?? (isDay(chosen) ? chosen : today()));
  const month = $derived(monthOf(shown));
</script>

<section class="card" aria-label="Calendar">
  <div class="cluster apart">
    <button
      class="icon-button"
      aria-label="Previous month"
      onclick={() => (turnedTo = addMonths(shown, -1))}
    >
      <ChevronLeft />
    </button>
    <h2 aria-live="polite">{dayInWords(shown, { month: 'long', year: 'numeric' })}</h2>
    <button
      class="icon-button"
      aria-label="Next month"
      onclick={() => (turnedTo = addMonths(shown, 1))}
    >
      <ChevronRight />
    </button>
  </div>
  <div class="days">
    {#each { length: 7 }, index}
      <small aria-hidden="true">
        {dayInWords(addDays(A_MONDAY, index), { weekday: 'narrow' })}
      </small>
    {/each}
    {#each month.days as day, index (day)}
      {@const count = days.get(day)?.length}
      <div class:today={day === today()} style:grid-column={index ? undefined : month.offset + 1}>
        {#if count}
          <button
            aria-label="{formatDay(day)}: {counted(count, 'note')}"
            aria-pressed={day === chosen}
            onclick={() => query.set({ day: day === chosen ? '' : day })}
          >
            {index + 1}
          </button>
        {:else}
          <time class="muted" datetime={day}>{index + 1}</time>
        {/if}
      </div>
    {/each}
  </div>
</section>

<style>
  section {
    padding: var(--s1) var(--s1) var(--s2);
  }

  h2 {
    font-size: 1.125rem;
  }

  .days {
    display: grid;
    grid-template-columns: repeat(7, minmax(0, 1fr));
    text-align: center;
  }

  .days div > * {
    display: grid;
    place-items: center;
    width: min(100%, var(--target));
    height: var(--target);
    margin-inline: auto;
    border: 3px solid transparent;
    border-radius: 50%;
    background-clip: padding-box;
  }

  .days button {
    background-color: var(--accent-soft);
    color: var(--accent);
    font-weight: 700;
  }

  .today > * {
    box-shadow: 0 0 0 1.5px var(--accent) inset;
  }

  .days [aria-pressed='true'] {
    background-color: var(--accent);
    color: var(--on-accent);
  }
</style>
