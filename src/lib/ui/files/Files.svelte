<script lang="ts">
  import { attachmentKindOn, isPicture, type Attachment } from '$lib/model/files/attachment';
  import { attachmentsOf } from '$lib/model/files/gallery';
  import type { RecordId, StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import AddFiles from './AddFiles.svelte';
  import { Additions } from './additions.svelte';
  import Documents from './Documents.svelte';
  import FileDialog from './FileDialog.svelte';
  import Pictures from './Pictures.svelte';

  /** A record's pictures and other files. Without any, it is one quiet line. */
  const { record, heading: level = 'h2' }: { record: StoredRecord; heading?: 'h2' | 'h3' } =
    $props();
  const app = useApp();
  const additions = new Additions(app);

  const kind = $derived(attachmentKindOn(app.schema.get(record.kind).kind));
  const all = $derived(attachmentsOf(app.reader, record));
  const pictures = $derived(all.filter(isPicture));
  const documents = $derived(all.filter((one) => !isPicture(one)));
  const mayAdd = $derived(app.mayCreate(kind, record));
  const title = $derived(
    pictures.length ? (documents.length ? 'Photos and files' : 'Photos') : 'Files'
  );

  let chosenId = $state<RecordId>();
  const chosen = $derived(all.find(({ id }) => id === chosenId));
  const onoptions = ({ id }: Attachment): void => void (chosenId = id);
</script>

{#if all.length || mayAdd}
  <section class="stack" class:screen-only={!all.length}>
    {#if all.length}<svelte:element this={level}>{title}</svelte:element>{/if}
    {#if pictures.length}<Pictures {pictures} {onoptions} />{/if}
    {#if documents.length}<Documents {documents} {onoptions} />{/if}
    {#if mayAdd}
      <AddFiles
        {additions}
        isAnonymous={kind.anonymous}
        onchoose={(files) => additions.add(record, files)}
      />
    {/if}
  </section>
{/if}

{#if chosen}
  {#key chosen.id}
    <FileDialog
      record={chosen}
      siblings={isPicture(chosen) ? pictures : documents}
      onclose={() => (chosenId = undefined)}
    />
  {/key}
{/if}

<style>
  section {
    gap: var(--s3);
  }
</style>
