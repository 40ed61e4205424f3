<script lang="ts">
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import CollectionSwitch from './CollectionSwitch.svelte';

  const app = useApp();
</script>

<Page
  title="Collections"
  lead="Turn on what you want to keep. Turning one off hides it on this device, and deletes nothing."
>
  <ul>
    {#each app.schema.collections as collection (collection.name)}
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
