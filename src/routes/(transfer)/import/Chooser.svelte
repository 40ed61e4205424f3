<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FileUp from '@lucide/svelte/icons/file-up';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Labelled from '$lib/ui/form/Labelled.svelte';
  import { pasted, picked, transferred } from './chosen';
  import type { ChosenFile } from './messages';

  /** The ways in: two pickers, a drop anywhere on the page, and a paste. */
  interface Props {
    compact: boolean;
    onchoose: (files: ChosenFile[]) => void;
  }

  const { compact, onchoose }: Props = $props();
  const app = useApp();

  let isOver = $state(false);
  let isPasting = $state(false);
  let text = $state('');

  function pick({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.length) onchoose(picked(input.files));
    // Otherwise choosing the same file again, after correcting it, is no change.
    input.value = '';
  }

  async function receive(event: Event, data: DataTransfer | null): Promise<void> {
    isOver = false;
    const isTyping = (event.target as Element).matches?.('textarea, input:not([type=file])');
    if (!data || isTyping) return;
    event.preventDefault();
    try {
      const files = await transferred(data);
      if (files.length) onchoose(files);
      else app.toasts.problem('There are no files and no text in that.');
    } catch (error) {
      app.toasts.problem(`That could not be opened: ${(error as Error).message}`);
    }
  }

  function preview(event: SubmitEvent): void {
    event.preventDefault();
    isPasting = false;
    onchoose(pasted(text));
  }
</script>

<svelte:window
  ondragover={(event) => {
    event.preventDefault();
    isOver = true;
  }}
  ondragleave={(event) => (isOver = !!event.relatedTarget)}
  ondrop={(event) => receive(event, event.dataTransfer)}
  onpaste={(event) => receive(event, event.clipboardData)}
/>

<div class="stack zone" class:patch={!compact} class:over={isOver}>
  {#if !compact}
    <h2>Choose, drop or paste</h2>
    <p>You see what it holds before anything is saved.</p>
  {/if}
  <div class="cluster">
    <label class="button" class:primary={!compact}>
      <FileUp />File<input type="file" multiple onchange={pick} />
    </label>
    <label class="button">
      <FolderOpen />Folder<input type="file" webkitdirectory onchange={pick} />
    </label>
    <button class="button" onclick={() => (isPasting = true)}><ClipboardPaste />Paste</button>
  </div>
  {#if !compact}
    <small>
      CSV, Excel, OpenDocument and JSON tables · vCard contacts · M3U, PLS and XSPF · iTunes, Apple
      Music and rekordbox · Spotify, Exportify, TuneMyMusic and Soundiiz · music files named “Artist
      - Title” · a Satchel export
    </small>
  {/if}
</div>

{#if isPasting}
  <Dialog title="Paste a list" onclose={() => (isPasting = false)}>
    <form class="stack" onsubmit={preview}>
      <Labelled label="Text" hint="Cells from a spreadsheet, or one “Artist - Title” on each line.">
        {#snippet children(ties)}
          <textarea {...ties} bind:value={text} required spellcheck="false"></textarea>
        {/snippet}
      </Labelled>
      <p><button class="button primary">Preview</button></p>
    </form>
  </Dialog>
{/if}

<style>
  .zone {
    gap: var(--s3);
    border-radius: var(--radius-large);
  }

  .patch {
    justify-items: center;
    padding-inline: var(--s4);
    text-align: center;
    text-wrap: balance;
  }

  .patch .cluster {
    justify-content: center;
  }

  .over {
    outline: 3px solid var(--accent);
  }

  .button {
    padding-inline: var(--s3);
  }

  small {
    max-width: 30rem;
    margin-top: var(--s2);
  }

  textarea {
    min-height: 10rem;
  }
</style>
