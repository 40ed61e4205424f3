<script lang="ts">
  import { nameOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { addressOf } from '../addresses';
  import { useApp } from '../app.svelte';
  import Section from '../Section.svelte';

  /** Related records of one kind, as a compact row of links. */
  const { title, records }: { title: string; records: readonly StoredRecord[] } = $props();
  const app = useApp();

  let most = $state(24);
  const ordered = $derived(
    records[0] ? app.listing(app.schema.get(records[0].kind).kind).inOrder(records) : []
  );
</script>

{#if records.length}
  <Section {title}>
    <ul class="cluster">
      {#each ordered.slice(0, most) as record (record.id)}
        <li>
          <a class="chip" href={addressOf(app.reader, record)}>
            <bdi class="one-line">{nameOf(record)}</bdi>
          </a>
        </li>
      {/each}
      {#if records.length > most}
        <li>
          <button class="button quiet" onclick={() => (most *= 5)}>
            Show more ({(records.length - most).toLocaleString('en')})
          </button>
        </li>
      {/if}
    </ul>
  </Section>
{/if}

<style>
  li {
    display: flex;
    max-width: 100%;
  }
</style>
