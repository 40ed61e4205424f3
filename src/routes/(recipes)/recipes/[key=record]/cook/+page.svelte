<script lang="ts">
  import { recipe } from '$lib/collections/recipes/kinds';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import Cooking from './Cooking.svelte';
</script>

<RecordLoader kind={recipe}>
  {#snippet children(record)}<Cooking {record} />{/snippet}
</RecordLoader>
