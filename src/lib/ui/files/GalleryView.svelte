<script lang="ts">
  import { countOf } from '$lib/model/kind';
  import Groups from '../list/Groups.svelte';
  import type { ListView } from '../views/list-view.svelte';
  import Tiles from './Tiles.svelte';

  /** A view as a gallery, under the headings of any groups. */
  const { view }: { view: ListView } = $props();
</script>

{#if view.groups}
  <Groups
    groups={view.groups}
    headingOf={({ id, title, records }) => ({
      key: id,
      title,
      remark: countOf(records.length, view.kind)
    })}
  >
    {#snippet children({ records })}<Tiles {records} />{/snippet}
  </Groups>
{:else}
  <Tiles records={view.records} />
{/if}
