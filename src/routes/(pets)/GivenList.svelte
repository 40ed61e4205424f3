<script lang="ts">
  import { collection as pets } from '$lib/collections/pets/kinds';
  import { formatDay } from '$lib/model/calendar';
  import { accent } from '$lib/ui/looks';
  import { today } from '$lib/ui/today';
  import CareItem from './CareItem.svelte';
  import type { GivenRow } from './dues';
  import Records from './Records.svelte';

  /** Health records that have been given, with who gave them. */
  const { rows, ofOnePet }: { rows: readonly GivenRow[]; ofOnePet?: boolean } = $props();
</script>

{#if rows.length}
  <ul class="card divided" {...accent(pets)}>
    {#each rows as { space, pet, records } (records[0].id)}
      <CareItem {space} record={records[0]} pet={ofOnePet ? undefined : pet}>
        <span class="done">Done</span>
        {#snippet below()}
          <Records {space} {records}>
            {#snippet line({ fields: { date }, author })}
              Recorded {date === today() ? 'today' : `on ${formatDay(date)}`} by
              <bdi>{space.nameOf(author)}</bdi>
            {/snippet}
          </Records>
        {/snippet}
      </CareItem>
    {/each}
  </ul>
{/if}
