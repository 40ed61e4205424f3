<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { StoredRecord } from '$lib/model/record';
  import { capitalised } from '$lib/model/text';
  import { listAddress } from '../addresses';
  import { useApp } from '../app.svelte';
  import Rows from '../list/Rows.svelte';
  import Section from '../Section.svelte';
  import { byName } from './display';

  /**
   * The records with pages of their own that point to this one: an owner's pets.
   * @prop own picks those that do so through own fields, in place of the built-in ones.
   */
  const { record, own = false }: { record: StoredRecord; own?: boolean } = $props();
  const app = useApp();

  const all = $derived(app.schema.get(record.kind).incoming);
  const incoming = $derived(all.filter(({ field }) => !!field.own === own));
  const links = $derived(incoming.filter(({ from }) => from.path));
  /** Those that a part links it to, as entries link a song to playlists. */
  const reached = $derived(
    incoming.flatMap(({ from, name, index }) => {
      const [whole] = app.schema.get(from.name).parents;
      const kind = whole && app.schema.find(whole.field.to)?.kind;
      if (from.path || !kind?.path || whole?.name === name) return [];
      const parts = app.reader.referring(from, name, record.id);
      return { key: index.name, kind, records: app.reader.linkedFrom(parts, whole?.name ?? '') };
    })
  );
</script>

{#each links as { from, name, field, index } (index.name)}
  {@const isPlain = from.name !== record.kind && all.filter((one) => one.from === from).length < 2}
  <Section title={capitalised(from.plural) + (isPlain || !own ? '' : ` (${field.label})`)}>
    {#snippet actions()}
      {#if app.mayCreate(from, app.schema.get(from.name).parents[0]?.name === name ? record : undefined)}<a
          class="button quiet"
          href="{listAddress(from)}/new?{name}={record.id}"
        >
          <Plus />Add {from.singular}
        </a>{/if}
    {/snippet}
    <Rows
      records={byName(app.reader.referring(from, name, record.id))}
      none="No {from.plural} yet."
    />
  </Section>
{/each}

{#each reached as { key, kind, records } (key)}
  <Section title={capitalised(kind.plural)}>
    <Rows records={byName(records)} none="No {kind.plural} yet." />
  </Section>
{/each}
