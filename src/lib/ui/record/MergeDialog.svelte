<script lang="ts">
  import type { RecordId, StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import Dialog from '../Dialog.svelte';
  import Picker from '../form/Picker.svelte';
  import { summaryOf } from './display';

  /** Makes one record of two. */
  interface Props {
    record: StoredRecord;
    /** Without it, the dialog first asks for the other record. */
    other?: StoredRecord;
    onmerged?: () => void;
    onclose: () => void;
  }

  const { record, other, onmerged, onclose }: Props = $props();
  const app = useApp();
  const id = $props.id();

  let picked = $state<RecordId>();
  let keepsFirst = $state(false);

  const { kind } = $derived(app.schema.get(record.kind));
  const second = $derived(other ?? app.reader.get(kind, picked));

  async function merge(loser: StoredRecord, survivor: StoredRecord): Promise<void> {
    const done = `Merged “${app.reader.titleOf(loser)}” into “${app.reader.titleOf(survivor)}”.`;
    const merged = onmerged;
    onclose();
    if (await app.act([{ op: 'merge', id: loser.id, into: survivor.id }], done)) merged?.();
  }
</script>

<Dialog title="Merge two {kind.plural}" {onclose}>
  {#if second}
    <fieldset>
      <legend class="label">Which one stays?</legend>
      {#each [second, record] as one, index (index)}
        <label class="tick">
          <input
            type="radio"
            name={id}
            value={index === 1}
            bind:group={keepsFirst}
            {@attach (box) => void (index || box.focus())}
          />
          <span>
            <bdi>{app.reader.titleOf(one)}</bdi> <small>{summaryOf(app.reader, one)}</small>
          </span>
        </label>
      {/each}
    </fieldset>
    <p class="muted">
      It keeps its name and details, and gains all that the other has. Details that differ are kept
      on the Sync page, to choose from. A merge cannot be undone.
    </p>
    <div class="cluster">
      <button
        class="button primary"
        onclick={() => (keepsFirst ? merge(second, record) : merge(record, second))}
      >
        Merge them
      </button>
      <button class="button" onclick={onclose}>Cancel</button>
    </div>
  {:else}
    <p>Which {kind.singular} is the same as “<bdi>{app.reader.titleOf(record)}</bdi>”?</p>
    <Picker
      {kind}
      only={(one) => one.id !== record.id && app.mayChange(one)}
      onpick={(one) => (picked = one.id)}
    />
  {/if}
</Dialog>
