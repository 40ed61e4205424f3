<script lang="ts">
  import ArchiveIcon from '@lucide/svelte/icons/archive';
  import { pet, type Pet } from '$lib/collections/pets/kinds';
  import { editOperations } from '$lib/model/recreate';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';

  const { record }: { record: Pet } = $props();
  const app = useApp();

  let isAsking = $state(false);

  function archive(archived?: string): void {
    const { id, fields } = record;
    const after = { ...fields, archived };
    isAsking = false;
    void app.act(
      editOperations(pet, id, fields, after),
      archived ? 'Archived.' : 'No longer archived.',
      editOperations(pet, id, after, fields)
    );
  }
</script>

<button
  class="button quiet"
  onclick={() => (record.fields.archived ? archive() : (isAsking = true))}
>
  <ArchiveIcon />{record.fields.archived ? 'Unarchive' : 'Archive'}
</button>

{#if isAsking}
  <Dialog title="Archive {record.fields.name}" onclose={() => (isAsking = false)}>
    <p>{pet.fields.archived.hint} What has happened?</p>
    <div class="cluster">
      {#each Object.entries(pet.fields.archived.choices) as [value, label] (value)}
        <button class="button" onclick={() => archive(value)}>{label}</button>
      {/each}
    </div>
  </Dialog>
{/if}
