<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FileIcon from '@lucide/svelte/icons/file-text';
  import { attachment, type Attachment } from '$lib/model/files/attachment';
  import { fileAddress } from '$lib/model/files/protocol';
  import { sizeInWords } from '$lib/model/files/sizes';
  import { identityHeaders } from '$lib/device/browser/client';
  import { useApp } from '../app.svelte';
  import { downloadAttachment } from './opening';

  /** A record's files that are no pictures. */
  interface Props {
    documents: readonly Attachment[];
    onoptions: (document: Attachment) => void;
  }

  const { documents, onoptions }: Props = $props();
  const app = useApp();

  const query = $derived(new URLSearchParams(identityHeaders(app.account?.id)));

  function whereabouts({ fields: { hash, size } }: Attachment): string {
    const { files } = app;
    if (files.isHeld(hash)) return '';
    const fetched = files.sync.transfers?.progress.get(hash);
    if (fetched) return `fetching, ${Math.floor((100 * fetched) / size)}%`;
    return files.isUploaded(hash) ? 'not on this device' : 'still on the device that added it';
  }

  function open(event: Event, record: Attachment): void {
    event.preventDefault();
    void downloadAttachment(app, record);
  }
</script>

<ul class="card divided">
  {#each documents as record (record.id)}
    {@const { name, hash, size, fault } = record.fields}
    <li>
      <FileIcon />
      <div>
        <a
          class="one-line"
          dir="auto"
          href="{fileAddress(app.workspace.replica.space, hash)}?{query}"
          download={name}
          onclick={(event) => open(event, record)}
        >
          {name}
        </a>
        <small>{[sizeInWords(size), whereabouts(record)].filter(Boolean).join(' · ')}</small>
        {#if fault}
          <p>
            <small>
              {attachment.fields.fault.choices[fault]} It is kept as a file, with any metadata in it.
            </small>
          </p>
        {/if}
      </div>
      <button type="button" class="icon-button screen-only" onclick={() => onoptions(record)}>
        <Ellipsis /><span class="visually-hidden">Options for {name}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  li {
    position: relative;
    display: flex;
    align-items: center;
    gap: var(--s3);
    padding: var(--s2) var(--s1) var(--s2) var(--s4);
    color: var(--muted);
  }
  div {
    flex: 1;
    min-width: 0;
    line-height: 1.3;
  }
  a {
    font-weight: 600;
    text-align: left;
    text-decoration: none;
  }
  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  button {
    z-index: 1;
  }
</style>
