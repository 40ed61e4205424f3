<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '$lib/ui/app.svelte';
  import type { DefinitionForm } from '$lib/ui/definitions/saving.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { moveToTrash } from '$lib/ui/record/trash';

  /** The frame of the form for a list, a field or a choice. */
  interface Props {
    title: string;
    /** Absent for a new one. */
    record?: StoredRecord;
    form: DefinitionForm;
    /** Resolves with whether it was saved. */
    save: () => Promise<boolean>;
    onclose: () => void;
    ondeleted?: () => unknown;
    children: Snippet;
  }

  const { title, record, form, save, onclose, ondeleted, children }: Props = $props();
  const app = useApp();

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const close = onclose;
    if (await save()) close();
  }

  async function remove(definition: StoredRecord): Promise<void> {
    const after = ondeleted;
    onclose();
    if (await moveToTrash(app, [definition])) await after?.();
  }
</script>

<Dialog {title} {onclose}>
  <form class="stack" novalidate {@attach form.attach} oninput={form.clear} {onsubmit}>
    {@render children()}
    {#if form.failure}<p class="note bad" role="alert" tabindex="-1">{form.failure}</p>{/if}
    <div class="action-bar cluster">
      <button class="button primary">Save</button>
      <button class="button" type="button" onclick={onclose}>Cancel</button>
      {#if record}
        <button class="button quiet danger" type="button" onclick={() => remove(record)}>
          Delete
        </button>
      {/if}
    </div>
  </form>
</Dialog>

<style>
  .danger {
    margin-left: auto;
  }
</style>
