<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { ownList } from '$lib/model/definitions/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import CollectionSwitch from './CollectionSwitch.svelte';

  const app = useApp();

  /** The space's own lists come first. */
  const collections = $derived(
    app.schema.collections.toSorted((a, b) => Number(!a.kinds[0]?.list) - Number(!b.kinds[0]?.list))
  );
</script>

<Page
  title="Collections"
  lead="Turn on what you want to keep. Turning one off hides it for you, and deletes nothing."
>
  {#snippet actions()}
    {#if app.mayCreate(ownList)}<a class="button primary" href="/lists/new">
        <Plus />New list
      </a>{/if}
  {/snippet}
  <ul>
    {#each collections as collection (collection.name)}
      <CollectionSwitch {collection} />
    {/each}
  </ul>
</Page>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr));
    gap: var(--s3);
  }
</style>
