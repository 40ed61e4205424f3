<script lang="ts">
  import { tick } from 'svelte';
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { fieldsOn, ownField, type OwnField } from '$lib/model/definitions/kinds';
  import { ownFieldsOf } from '$lib/model/definitions/operations';
  import { ownType } from '$lib/model/definitions/types';
  import type { Kind } from '$lib/model/kind';
  import { move } from '$lib/model/positions';
  import type { RecordId } from '$lib/model/record';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Choices from './Choices.svelte';
  import FieldDialog from './FieldDialog.svelte';
  import { fieldInWords } from '$lib/ui/definitions/field-settings';

  const { kind }: { kind: Kind } = $props();
  const app = useApp();

  const fields = $derived(ownFieldsOf(app.reader, kind.name));
  const trashed = $derived(app.reader.source.find(fieldsOn, kind.name).length - fields.length);

  let editedId = $state<RecordId>();
  const edited = $derived(app.reader.get(ownField, editedId));

  async function shift(from: number, to: number, { currentTarget: button }: Event): Promise<void> {
    await app.act(move(fields, from, to));
    // Moving a row takes the focus from it.
    await tick();
    (button as HTMLElement).focus();
  }
</script>

{#snippet mover({ fields: { name } }: OwnField, from: number, to: number)}
  <button
    class="icon-button"
    aria-label="Move {name} {to < from ? 'up' : 'down'}"
    aria-disabled={!fields[to]}
    onclick={(event) => shift(from, to, event)}
  >
    {#if to < from}<ArrowUp />{:else}<ArrowDown />{/if}
  </button>
{/snippet}

{#if fields.length}
  <ul class="card divided" aria-label="Your fields">
    {#each fields as field, index (field.id)}
      <li>
        <div class="line">
          <p>
            <bdi class="name label">{field.fields.name}</bdi>
            <small>{fieldInWords(app.reader, kind, field)}</small>
          </p>
          {#if app.mayChange(field)}
            {#if fields.length > 1}
              {@render mover(field, index, index - 1)}
              {@render mover(field, index, index + 1)}
            {/if}
            <button
              class="icon-button"
              aria-label="Edit {field.fields.name}"
              onclick={() => (editedId = field.id)}
            >
              <Pencil />
            </button>
          {/if}
        </div>
        {#if ownType(field.fields.type).holds === 'choices'}<Choices {field} />{/if}
      </li>
    {/each}
  </ul>
{/if}
{#if trashed}
  <p class="muted">
    {counted(trashed, 'field')} with all {trashed > 1 ? 'their' : 'its'} values can be restored from the
    <a href="/trash">trash</a>.
  </p>
{/if}

{#if edited}<FieldDialog {kind} field={edited} onclose={() => (editedId = undefined)} />{/if}

<style>
  li {
    padding: var(--s2) var(--s1) var(--s2) var(--s4);
  }

  .line {
    display: flex;
    align-items: center;
  }

  .line p {
    flex: 1;
    min-width: 0;
    line-height: 1.3;
  }

  small {
    display: block;
  }
</style>
