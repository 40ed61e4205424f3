<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { StoredRecord } from '$lib/model/record';
  import { capitalised } from '$lib/model/text';
  import { listAddress } from '../addresses';
  import { useApp } from '../app.svelte';
  import Rows from '../list/Rows.svelte';
  import Section from '../Section.svelte';
  import { byName } from './words';

  /** The records with pages of their own that point to this one: an owner's pets. */
  const { record }: { record: StoredRecord } = $props();
  const app = useApp();

  const links = $derived(app.schema.get(record.kind).incoming.filter(({ from }) => from.path));
</script>

{#each links as { from, name, index } (index.name)}
  <Section title={capitalised(from.plural)}>
    {#snippet actions()}
      <a class="button quiet" href="{listAddress(from)}/new?{name}={record.id}">
        <Plus />Add {from.singular}
      </a>
    {/snippet}
    <Rows
      records={byName(app.reader.referring(from, name, record.id))}
      none="No {from.plural} yet."
    />
  </Section>
{/each}
