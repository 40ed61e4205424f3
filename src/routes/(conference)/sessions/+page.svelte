<script lang="ts">
  import { session } from '$lib/collections/conference/kinds';
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import Timetable from './Timetable.svelte';
</script>

<ListPage kind={session}>
  {#snippet list(sessions)}<Timetable {sessions} />{/snippet}
</ListPage>
