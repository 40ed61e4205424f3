<script lang="ts">
  import { nameOf, type Kind } from '$lib/model/kind';
  import type { Fields, RecordId } from '$lib/model/record';
  import { capitalised } from '$lib/model/text';
  import { useApp } from '../app.svelte';
  import Dialog from '../Dialog.svelte';
  import { Additions } from '../files/additions.svelte';
  import ChosenFiles from '../files/ChosenFiles.svelte';
  import Files from '../files/Files.svelte';
  import NotAllowed from '../form/NotAllowed.svelte';
  import RecordForm from '../form/RecordForm.svelte';
  import type { Query } from '../query.svelte';
  import Details from './Details.svelte';
  import { moveToTrash } from './trash';

  /**
   * The form of a kind that lives on another's page. It is open while the address has the kind's
   * name with an id or `new`, so it is still there after a reload.
   */
  const { kind, preset, query }: { kind: Kind; preset: Fields; query: Query } = $props();
  const app = useApp();

  const key = $derived(query.get(kind.name));
  const record = $derived(app.reader.source.get(key));
  const host = $derived(
    app.reader.source.get(String(preset[app.schema.get(kind.name).parents[0]?.name ?? '']))
  );
  const additions = new Additions(app);
  let chosen = $state.raw<readonly File[]>([]);

  function close(): void {
    chosen = [];
    query.set({ [kind.name]: '' });
  }

  function onsaved(id: RecordId): void {
    const saved = app.reader.get(kind, id);
    if (saved && chosen.length) void additions.add(saved, chosen);
    close();
  }
</script>

{#snippet files()}
  {#if kind.takesFiles && record}
    <Files {record} heading="h3" />
  {:else if kind.takesFiles && app.mayCreate(kind, host)}
    <ChosenFiles {additions} bind:files={chosen} />
  {/if}
{/snippet}

{#if key === 'new' || record?.kind === kind.name}
  <Dialog title={record ? capitalised(kind.singular) : `New ${kind.singular}`} onclose={close}>
    {#if record ? !app.mayChange(record) : !app.mayCreate(kind, host)}
      {#if record}
        {#if nameOf(record)}<h3><bdi>{nameOf(record)}</bdi></h3>{/if}
        <Details {record} />
      {/if}
      {@render files()}
      <NotAllowed {record} />
    {:else}
      <RecordForm {kind} {record} {preset} {onsaved} oncancel={close} below={files}>
        {#if record}
          <button
            class="button quiet danger"
            type="button"
            onclick={() => {
              void moveToTrash(app, [record]);
              close();
            }}
          >
            Remove
          </button>
        {/if}
      </RecordForm>{/if}
  </Dialog>
{/if}
