<script lang="ts">
  import type { Collection } from '$lib/model/kind';
  import { useApp } from '../app.svelte';
  import Empty from '../Empty.svelte';
  import { collectionLook, placesOf } from '../looks';
  import Page from '../Page.svelte';

  /** Stands in for any page of a collection that is off. */
  const { collection }: { collection: Collection } = $props();
  const app = useApp();

  const [firstPage] = $derived(placesOf(collection));
</script>

<Page title={collection.label}>
  {#if firstPage}
    <Empty
      icon={firstPage.icon}
      title="This collection is off"
      text={collectionLook(collection).about}
    >
      <button class="button primary" onclick={() => app.collections.turn(collection, true)}>
        Turn on {collection.label}
      </button>
      <a class="button" href="/collections">All collections</a>
    </Empty>
  {/if}
</Page>
