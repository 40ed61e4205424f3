<script lang="ts">
  import { catchInWords, totalsOf } from '$lib/collections/banding/day';
  import type { BandingEntry } from '$lib/collections/banding/kinds';
  import { useApp } from '$lib/ui/app.svelte';

  const { entries }: { entries: readonly BandingEntry[] } = $props();
  const app = useApp();
</script>

{#if entries.length}
  <div class="card">
    <table>
      <caption class="label">{catchInWords(entries)}</caption>
      <thead class="visually-hidden">
        <tr><th scope="col">Code</th><th scope="col">Species</th><th scope="col">Total</th></tr>
      </thead>
      <tbody>
        {#each totalsOf(app.reader, entries) as { species, count } (species.id)}
          <tr>
            <th scope="row">{species.fields.code}</th>
            <td class="species"><bdi>{species.fields.name}</bdi></td>
            <td class="count">{count.toLocaleString()}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  table {
    width: 100%;
    border-spacing: 0;
  }

  caption {
    padding: var(--s3) var(--s4);
    text-align: left;
  }

  tbody :is(th, td) {
    padding: var(--s2) 0 var(--s2) var(--s4);
    border-top: 1px solid var(--line);
    text-align: left;
    white-space: nowrap;
  }

  th {
    color: var(--accent);
    letter-spacing: 0.04em;
  }

  tbody .species {
    width: 100%;
    white-space: normal;
  }

  tbody .count {
    padding-right: var(--s4);
    font: 620 1.25rem var(--display);
    text-align: right;
  }
</style>
