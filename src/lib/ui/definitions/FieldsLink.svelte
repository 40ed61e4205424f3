<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import type { Kind } from '$lib/model/kind';
  import { fieldsAddress } from '../addresses';

  const { kind }: { kind: Kind } = $props();
</script>

<a class="button quiet" href={fieldsAddress(kind)}><SlidersHorizontal />Fields</a>
