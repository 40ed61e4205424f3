<script lang="ts">
  import { claim } from '$lib/collections/corroboration/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import WhoCanRead from './WhoCanRead.svelte';

  const app = useApp();
</script>

<ListPage kind={claim}>
  {#snippet overview()}
    <WhoCanRead />
    {#if app.listing(claim).records.length}
      <div class="cluster">
        <a class="button soft" href="/corroborators">Find corroborators</a>
        <a class="button" href="/subjects">Search subjects</a>
      </div>
    {/if}
  {/snippet}
</ListPage>
