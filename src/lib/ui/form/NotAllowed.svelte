<script lang="ts">
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';

  /** Stands in for a form that one's role does not allow. */
  const { record }: { record?: StoredRecord } = $props();
  const app = useApp();
</script>

<p class="note">
  {#if app.space?.role === 'viewer'}
    You are a viewer in this space, and cannot change it.
  {:else if app.space?.role === 'carer'}
    You are a carer in this space, and can only record the care that you give.
  {:else if record}
    <bdi>{app.authorOf(record) ?? 'Another member'}</bdi> added this, and you cannot change it.
  {:else}
    You cannot add to a record that is another member’s.
  {/if}
</p>
