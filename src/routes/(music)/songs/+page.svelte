<script lang="ts">
  import { song } from '$lib/collections/music/kinds';
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import AddButton from '../AddButton.svelte';
</script>

<ListPage kind={song}>
  {#snippet rowActions(record)}<AddButton songs={[record]} inRow />{/snippet}
  {#snippet bulkActions(songs, onadded)}<AddButton {songs} {onadded} />{/snippet}
</ListPage>
