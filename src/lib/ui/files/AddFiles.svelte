<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import Camera from '@lucide/svelte/icons/camera';
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import type { Additions } from './additions.svelte';
  import FilePicker from './FilePicker.svelte';

  /** The ways in: a picker, the camera, a drop anywhere on the page, and a paste. */
  interface Props {
    additions: Additions;
    isAnonymous?: boolean;
    onchoose: (files: File[]) => void;
  }

  const { additions, isAnonymous, onchoose }: Props = $props();
  const id = $props.id();
  const isHandheld = new MediaQuery('pointer: coarse');
  let element = $state<HTMLElement>();
  let isOver = $state(false);

  /** Behind a dialog, the files are not meant for this record. */
  const isInFront = (): boolean =>
    [...document.querySelectorAll('dialog[open]')].every((dialog) =>
      dialog.contains(element ?? null)
    );

  function ondragover(event: DragEvent): void {
    isOver = isInFront() && !!event.dataTransfer?.types.includes('Files');
    if (isOver) event.preventDefault();
  }

  function receive(event: Event, data: DataTransfer | null): void {
    isOver = false;
    // Text that is copied from a document often comes with a picture of itself.
    const isTyping = (event.target as Element).matches?.('textarea, input:not([type=file])');
    if (!data?.files.length || !isInFront() || (isTyping && data.getData('text/plain'))) return;
    event.preventDefault();
    onchoose([...data.files]);
  }
</script>

<svelte:window
  {ondragover}
  ondragleave={(event) => (isOver &&= !!event.relatedTarget)}
  ondrop={(event) => receive(event, event.dataTransfer)}
  onpaste={(event) => receive(event, event.clipboardData)}
/>

<div class="screen-only" class:over={isOver} bind:this={element}>
  <div class="cluster">
    <FilePicker label="Add photos or files" icon={ImagePlus} {onchoose} />
    {#if isHandheld.current}<FilePicker
        label="Camera"
        icon={Camera}
        accept="image/*"
        capture
        {onchoose}
      />{/if}
    {#if !isAnonymous}
      <label class="tick">
        <input type="checkbox" aria-describedby={id} bind:checked={additions.keepsOriginal} />
        <small>Keep the original</small>
      </label>
    {/if}
  </div>
  <small {id} hidden={!additions.keepsOriginal && !isAnonymous}>
    {#if isAnonymous}
      Only pictures, and without their names and metadata, so that nothing tells whose they are.
    {:else}
      An original keeps its full size, and any location, date and camera details in it. Otherwise
      pictures are scaled down and lose those.
    {/if}
  </small>
  <p class="muted" role="status">
    {#if additions.remaining}Saving{additions.remaining > 1
        ? `, ${additions.remaining} to go`
        : ''}…{/if}
  </p>
</div>

<style>
  .cluster {
    gap: 0;
    margin-left: calc(-1 * var(--s3));
  }
  .tick {
    gap: var(--s2);
    padding-left: var(--s3);
  }
  .tick input {
    width: 1rem;
    height: 1rem;
  }
  .over {
    border-radius: var(--radius);
    outline: 2px dashed var(--accent);
    outline-offset: var(--s2);
    background: var(--accent-soft);
  }
</style>
