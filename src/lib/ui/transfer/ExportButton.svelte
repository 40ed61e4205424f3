<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Playlist } from '$lib/collections/music/kinds';
  import type { Kind } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import Dialog from '../Dialog.svelte';
  import { exportList } from './exports';
  import PlaylistFormats from './PlaylistFormats.svelte';

  /** Exports a list as it is shown, or asks which format a playlist should have. */
  type Props =
    | { kind: Kind; records: readonly StoredRecord[]; columns?: readonly string[] }
    | { playlist: Playlist };

  const props: Props = $props();
  const app = useApp();

  let isAsking = $state(false);
</script>

{#if 'playlist' in props}
  <button class="button quiet" onclick={() => (isAsking = true)}><Download />Export</button>
  {#if isAsking}
    <Dialog title="Export this playlist" onclose={() => (isAsking = false)}>
      <PlaylistFormats playlist={props.playlist} ondone={() => (isAsking = false)} />
    </Dialog>
  {/if}
{:else}
  {@const { kind, records, columns } = props}
  <div class="formats">
    <button class="button quiet" onclick={() => exportList(app, kind, records, 'csv', columns)}>
      <Download /><span class="visually-hidden">Export as</span> CSV
    </button>
    <button class="button quiet" onclick={() => exportList(app, kind, records, 'xlsx', columns)}>
      <span class="visually-hidden">Export as</span> Excel
    </button>
  </div>
{/if}

<style>
  .formats {
    display: flex;
  }

  .formats .button {
    padding-inline: var(--s2);
  }

  /* On a phone, both buttons then fit beside the count of a filtered list. */
  @media (max-width: 26rem) {
    .formats :global(svg) {
      display: none;
    }
  }
</style>
