<script lang="ts">
  import { tick } from 'svelte';
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { nameOf } from '$lib/model/kind';
  import { capitalised } from '$lib/model/text';
  import { useApp } from '../app.svelte';
  import { blankRow, isBlank, type Input } from './answers';
  import type { LinkControl, RowsControl } from './controls';
  import Labelled from './Labelled.svelte';
  import type { Problems } from './problems';
  import Suggesting from './Suggesting.svelte';
  import ValueInput from './ValueInput.svelte';

  /** A record's parts as rows that can be added, removed and, if they have an order, moved. */
  interface Props {
    control: RowsControl;
    input: Input;
    problems: Problems;
  }

  let { control, input = $bindable(), problems }: Props = $props();
  const app = useApp();

  let list = $state<HTMLElement>();
  const rows = $derived(input.rows ?? []);
  const { singular, fields } = $derived(control.target);
  /** The last word of the kind: "Line" for an order line. */
  const noun = $derived(singular.split(' ').at(-1) ?? singular);

  const suggested = ({ target }: LinkControl, text = ''): string[] =>
    text.trim() ? app.listing(target).search(text).best(8).map(nameOf) : [];

  async function focus(index: number, selector = 'input'): Promise<void> {
    await tick();
    list?.children[index]?.querySelector<HTMLElement>(selector)?.focus();
  }

  function add(): void {
    input.rows = [...rows, blankRow(rows)];
    void focus(rows.length - 1);
  }

  function remove(index: number): void {
    input.rows = rows.length > 1 ? rows.toSpliced(index, 1) : [blankRow(rows)];
    void focus(Math.min(index, rows.length - 1), '[data-remove]');
  }

  function move(index: number, by: number): void {
    const row = rows[index];
    if (!row || !rows[index + by]) return;
    input.rows = rows.toSpliced(index, 1).toSpliced(index + by, 0, row);
    void focus(index + by, `[data-move="${by}"]`);
  }

  /** Enter goes on to the next row. It submits the form only from an empty one. */
  function onkeydown(event: KeyboardEvent, index: number): void {
    const { key, target, defaultPrevented, isComposing } = event;
    if (key !== 'Enter' || defaultPrevented || isComposing || !(target instanceof HTMLInputElement))
      return;
    const row = rows[index];
    if (!row || isBlank(row)) return;
    event.preventDefault();
    if (rows[index + 1]) void focus(index + 1);
    else add();
  }
</script>

<fieldset>
  <legend class="label">{control.label}</legend>
  {#if problems[control.name]}
    <p class="problem" role="alert" tabindex="-1">{problems[control.name]}</p>
  {/if}
  <div class="card divided" bind:this={list}>
    {#each rows as row, index (row.key)}
      {@const which = `${noun} ${index + 1}`}
      <!-- svelte-ignore a11y_no_noninteractive_element_interactions (the keys are those of its inputs) -->
      <div
        class="row"
        role="group"
        aria-label={capitalised(which)}
        onkeydown={(event) => onkeydown(event, index)}
      >
        {#each control.cells as cell (cell.name)}
          {@const problem = problems[`${control.name}.${index}.${cell.name}`]}
          {@const read = () => row.texts[cell.name] ?? ''}
          {@const write = (text: string) => (row.texts[cell.name] = text)}
          <div class="cell" class:wide={cell.type !== 'value'}>
            {#if cell.type === 'value'}
              <ValueInput field={cell.field} {problem} bind:text={read, write} />
            {:else}
              <Labelled label={cell.label} {problem}>
                {#snippet children(ties)}
                  <Suggesting
                    {ties}
                    suggestions={suggested(cell, read())}
                    floats
                    bind:text={read, write}
                  />
                {/snippet}
              </Labelled>
            {/if}
          </div>
        {/each}
        <div class="buttons">
          {#each fields.position ? [-1, 1] : [] as by (by)}
            <button
              class="icon-button"
              type="button"
              data-move={by}
              aria-label="Move {which} {by < 0 ? 'up' : 'down'}"
              aria-disabled={!rows[index + by]}
              onclick={() => move(index, by)}
            >
              {#if by < 0}<ArrowUp />{:else}<ArrowDown />{/if}
            </button>
          {/each}
          <button
            class="icon-button"
            type="button"
            data-remove
            aria-label="Remove {which}"
            onclick={() => remove(index)}
          >
            <X />
          </button>
        </div>
      </div>
    {/each}
  </div>
  <button class="button soft" type="button" onclick={add}><Plus />Add {noun}</button>
</fieldset>

<style>
  legend,
  .problem {
    margin-bottom: var(--s1);
  }

  .card {
    margin-bottom: var(--s2);
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s1) var(--s2);
    padding: var(--s2) var(--s3) var(--s3);
  }

  .cell {
    flex: 1 1 5.5rem;
    min-width: 0;
  }

  .wide {
    flex: 3 1 55%;
  }

  .cell :global(.label) {
    color: var(--muted);
    font-size: var(--small);
  }

  .buttons {
    display: flex;
    align-self: end;
    margin-left: auto;
  }

  @media (min-width: 38rem) {
    .wide {
      flex-basis: 8rem;
    }
  }
</style>
