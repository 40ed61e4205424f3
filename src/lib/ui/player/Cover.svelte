<script lang="ts">
  import Music from '@lucide/svelte/icons/music';
  import Thumbnail from '../files/Thumbnail.svelte';
  import type { Track } from './tracks';

  /** A square as wide as its parent. */
  const { track }: { track: Track | undefined } = $props();
</script>

<span class="cover" aria-hidden="true">
  {#if track?.cover}<Thumbnail
      picture={track.cover}
      workspace={track.workspace}
      isDecoration
    />{:else}<Music />{/if}
</span>

<style>
  .cover {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
    aspect-ratio: 1;
    border-radius: min(22%, var(--radius-large));
    background: var(--accent-soft);
    color: var(--accent);
  }

  .cover :global(.lucide) {
    width: 45%;
    height: 45%;
  }
</style>
