<script lang="ts">
  import { recipe } from '$lib/collections/recipes/kinds';
  import Found from '$lib/ui/record/Found.svelte';
  import Cooking from './Cooking.svelte';
</script>

<Found kind={recipe}>
  {#snippet children(record)}<Cooking {record} />{/snippet}
</Found>
