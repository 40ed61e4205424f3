<script lang="ts">
  import { untrack } from 'svelte';
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Download from '@lucide/svelte/icons/download';
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import Share from '@lucide/svelte/icons/share';
  import Star from '@lucide/svelte/icons/star';
  import { attachment, isPicture, type Attachment } from '$lib/model/files/attachment';
  import { MEGABYTE, sizeInWords } from '$lib/model/files/sizes';
  import { move } from '$lib/model/positions';
  import { editOperations } from '$lib/model/recreate';
  import { useApp } from '../app.svelte';
  import Dialog from '../Dialog.svelte';
  import Labelled from '../form/Labelled.svelte';
  import { moveToTrash } from '../record/trash';
  import {
    canShare,
    downloadAttachment,
    openInTab,
    readAttachment,
    share,
    whyNotOpened
  } from './opening';

  /** All that can be done with one file. @prop siblings are those that it is shown among. */
  interface Props {
    record: Attachment;
    siblings: readonly Attachment[];
    onclose: () => void;
  }

  const { record, siblings, onclose }: Props = $props();
  const app = useApp();

  const opened = untrack(() => record);
  const field = isPicture(opened) ? 'caption' : 'name';
  const opener = document.activeElement;
  const read = (): Promise<File> => readAttachment(app.files, opened);
  /** Sharing and opening must follow a tap at once, so bytes that cost little are read ahead. */
  const isCheap = app.files.isHeld(opened.fields.hash) || opened.fields.size <= 2 * MEGABYTE;
  let reading = $state.raw(isCheap ? read() : undefined);
  let text = $state(opened.fields[field] ?? '');
  let problem = $state<string>();

  const { name, size, width, height, original } = $derived(record.fields);
  const index = $derived(siblings.indexOf(record));

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    // This dialog may be inside its record's form.
    event.stopPropagation();
    const wanted = { ...opened.fields, [field]: text.trim() };
    problem = (await app.save(editOperations(attachment, opened.id, opened.fields, wanted)))
      ?.message;
    if (!problem) onclose();
  }

  async function moveTo(place: number): Promise<void> {
    problem = (await app.save(move(siblings, index, place)))?.message;
  }

  /** The options of the file beside this one or, without one, the way to add a file. */
  function neighbour(): HTMLElement | null | undefined {
    const item = opener?.closest('li');
    const beside = item?.nextElementSibling ?? item?.previousElementSibling;
    return beside
      ? beside.querySelector<HTMLElement>('.icon-button')
      : item?.closest('section')?.querySelector<HTMLElement>('input[type=file]');
  }

  async function remove(): Promise<void> {
    const [next, deleting] = [neighbour(), moveToTrash(app, [record])];
    onclose();
    if (await deleting) next?.focus({ preventScroll: true });
  }
</script>

<Dialog title={name} {onclose}>
  <p class="muted">
    {[sizeInWords(size), width && `${width} × ${height}`].filter(Boolean).join(' · ')}{original
      ? ' · the original, with any location and camera details'
      : ''}
  </p>
  {#await reading}
    <p class="muted" role="status">Fetching it…</p>
  {:then file}
    <div class="cluster">
      {#if file?.type === 'application/pdf'}
        <button type="button" class="button" onclick={() => openInTab(file)}>
          <ExternalLink />Open
        </button>
      {/if}
      <button type="button" class="button" onclick={() => downloadAttachment(app, record)}>
        <Download />Download
      </button>
      {#if !file}
        <button type="button" class="button" onclick={() => (reading = read())}>
          Fetch to open or share
        </button>
      {:else if canShare(file, record)}
        <button type="button" class="button" onclick={() => share(app, file, record)}>
          <Share />Share
        </button>
      {/if}
    </div>
  {:catch error}
    <p class="note warn">{whyNotOpened(error)}</p>
  {/await}
  {#if app.mayChange(record)}
    {#if siblings.length > 1}
      <div class="order cluster">
        {#if field === 'caption'}
          <button
            type="button"
            class="button quiet"
            aria-disabled={!index}
            onclick={() => moveTo(0)}
          >
            <Star />{index ? 'Make it the main picture' : 'This is the main picture'}
          </button>
        {/if}
        <div class="steps">
          <button
            type="button"
            class="icon-button"
            aria-label="Move earlier"
            title="Move earlier"
            aria-disabled={!index}
            onclick={() => moveTo(index - 1)}
          >
            <ArrowLeft />
          </button>
          <small role="status">{index + 1} of {siblings.length}</small>
          <button
            type="button"
            class="icon-button"
            aria-label="Move later"
            title="Move later"
            aria-disabled={index === siblings.length - 1}
            onclick={() => moveTo(index + 1)}
          >
            <ArrowRight />
          </button>
        </div>
      </div>
    {/if}
    <form class="stack" onsubmit={save}>
      <Labelled label={attachment.fields[field].label} {problem}>
        {#snippet children(ties)}<input
            {...ties}
            dir="auto"
            autocomplete="off"
            bind:value={text}
          />{/snippet}
      </Labelled>
      <div class="cluster apart">
        <button class="button primary">Save</button>
        <button type="button" class="button quiet danger" onclick={remove}>Delete</button>
      </div>
    </form>
  {/if}
</Dialog>

<style>
  .order {
    gap: 0;
    margin-left: calc(-1 * var(--s3));
  }
  .steps {
    display: flex;
    align-items: center;
  }
</style>
