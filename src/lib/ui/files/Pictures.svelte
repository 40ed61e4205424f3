<script lang="ts">
  import { onDestroy } from 'svelte';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { NOT_LOADED } from '$lib/device/sync/transport';
  import type { Attachment } from '$lib/model/files/attachment';
  import { useApp } from '../app.svelte';
  import Thumbnail from './Thumbnail.svelte';

  /** A record's gallery. */
  interface Props {
    pictures: readonly Attachment[];
    onoptions: (picture: Attachment) => void;
  }

  const { pictures, onoptions }: Props = $props();
  const app = useApp();
  let most = $state(24);
  let closeViewer: (() => void) | undefined;

  async function view(index: number): Promise<void> {
    const viewer = await import('./viewer').catch(() => undefined);
    closeViewer?.();
    if (viewer) closeViewer = viewer.showPictures(app, pictures, index);
    else app.toasts.problem(NOT_LOADED);
  }

  onDestroy(() => closeViewer?.());
</script>

<ul>
  {#each pictures.slice(0, most) as picture, index (picture.id)}
    {@const { caption, name } = picture.fields}
    <li>
      <button type="button" class="tile" onclick={() => view(index)}>
        <Thumbnail {picture} />
      </button>
      <button
        type="button"
        class="options icon-button screen-only"
        onclick={() => onoptions(picture)}
      >
        <Ellipsis /><span class="visually-hidden">Options for {caption ?? name}</span>
      </button>
      {#if caption}<small class="one-line" dir="auto" aria-hidden="true">{caption}</small>{/if}
    </li>
  {/each}
</ul>
{#if pictures.length > most}
  <div>
    <button type="button" class="button quiet" onclick={() => (most *= 5)}>
      Show more ({pictures.length - most})
    </button>
  </div>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(clamp(6rem, 16%, 9rem), 1fr));
    gap: var(--s2);
  }
  li {
    position: relative;
    min-width: 0;
  }
  .tile {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    width: 100%;
    aspect-ratio: 1;
    border-radius: var(--radius);
    background: var(--sunk);
    cursor: zoom-in;
  }
  .options,
  .options:hover {
    position: absolute;
    top: 0;
    right: 0;
    background: radial-gradient(circle, rgb(0 0 0 / 0.55) 0.85rem, transparent 0.88rem);
    color: white;
    font-size: 0.875rem;
  }
</style>
