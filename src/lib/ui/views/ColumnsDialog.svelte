<script lang="ts">
  import { tick } from 'svelte';
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Dialog from '../Dialog.svelte';
  import type { ListView } from './list-view.svelte';
  import { fittingWidth, labelOf, WIDTHS } from './settings';

  /** Shows, hides, orders and sizes a table's columns, without a mouse too. */
  const { view, onclose }: { view: ListView; onclose: () => void } = $props();

  const { kind, allColumns, columns } = $derived(view);

  async function move(name: string, to: string, button: HTMLElement): Promise<void> {
    view.moveColumn(name, to);
    // Moving takes the focus away.
    await tick();
    button.focus();
  }
</script>

{#snippet mover(name: string, label: string, to: string | undefined, Icon: typeof ArrowUp)}
  <button
    class="icon-button"
    aria-label={label}
    aria-disabled={!to}
    onclick={({ currentTarget }) => to && move(name, to, currentTarget)}
  >
    <Icon />
  </button>
{/snippet}

<Dialog title="Columns" {onclose}>
  <ul class="card divided">
    {#each allColumns as name, index (name)}
      {@const label = labelOf(kind, name)}
      <li>
        <label class="tick">
          <input
            type="checkbox"
            disabled={!index}
            bind:checked={() => columns.includes(name), (isShown) => view.show(name, isShown)}
          />
          <bdi class="one-line">{label}</bdi>
        </label>
        <input
          type="number"
          aria-label="Width of {label}"
          title="Width"
          min={WIDTHS.least}
          max={WIDTHS.most}
          step="10"
          value={view.widthOf(name)}
          onchange={({ currentTarget: { valueAsNumber: width } }) =>
            width && view.setPerColumn('widths', name, String(fittingWidth(width)))}
        />
        {@render mover(
          name,
          `Move ${label} up`,
          index > 1 ? allColumns[index - 1] : undefined,
          ArrowUp
        )}
        {@render mover(
          name,
          `Move ${label} down`,
          index ? allColumns[index + 1] : undefined,
          ArrowDown
        )}
      </li>
    {/each}
  </ul>
  <div class="cluster action-bar">
    <button class="button primary" onclick={onclose}>Done</button>
    <button class="button" onclick={() => view.query.set({ columns: '', hide: '', widths: '' })}>
      Reset
    </button>
  </div>
</Dialog>

<style>
  li {
    display: flex;
    align-items: center;
    padding: var(--s1) 0 var(--s1) var(--s3);
  }

  label {
    flex: 1;
    min-width: 0;
  }

  [type='number'] {
    width: 4.5rem;
    padding-inline: var(--s2) var(--s1);
    border-color: var(--line);
  }
</style>
