<script lang="ts">
  import CloudUpload from '@lucide/svelte/icons/cloud-upload';
  import type { RecordId } from '$lib/model/record';
  import { useApp } from '../app.svelte';

  /** The quiet mark on a record that the server does not have yet. */
  const { id, spelled }: { id: RecordId; spelled?: boolean } = $props();
  const app = useApp();
</script>

{#if app.isUnsynced(id)}
  <small class="screen-only" title="Not synced yet">
    <CloudUpload /><span class:visually-hidden={!spelled}>Not synced yet</span>
  </small>
{/if}

<style>
  small {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--s1);
    font-size: 0.8125rem;
  }
</style>
