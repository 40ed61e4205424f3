<script lang="ts">
  import { isComposing } from '../form/composing';
  import { focusProblem } from '../form/focus';
  import { incompleteDates } from '../form/problems';
  import CellInput from './CellInput.svelte';
  import type { Editing, OpenCell } from './editing.svelte';

  /** A cell's control, over the cell. It stays open for as long as it has a problem. */
  interface Props {
    editing: Editing;
    cell: OpenCell;
    /** Called once it has closed, with the key that says where to go. */
    onleave: (by?: 'next' | 'previous' | 'up' | 'down') => void;
  }

  const { editing, cell, onleave }: Props = $props();

  let box = $state<HTMLElement>();
  let isRefusing = false;

  const isPlain = $derived(
    cell.isTyped ||
      /^(text|number|duration|date|dateTime|textSet)$/.test(cell.control.field?.type ?? '') ||
      (cell.control.type === 'value' && cell.control.field.type === 'choice')
  );

  function focusControl(element: HTMLElement): void {
    const control =
      element.querySelector<HTMLElement>('[type="search"]') ??
      element.querySelector<HTMLElement>('[type="radio"]:checked') ??
      element.querySelector<HTMLElement>('input, select, textarea');
    control?.focus({ preventScroll: true });
    if (
      control instanceof HTMLTextAreaElement ||
      (control instanceof HTMLInputElement && control.selectionEnd !== null)
    )
      control.setSelectionRange(control.value.length, control.value.length);
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function commit(): boolean {
    editing.problems = incompleteDates(box, cell.target.kind);
    const isSaved = !Object.keys(editing.problems).length && editing.commit();
    if (!isSaved) void focusProblem(box);
    return isSaved;
  }

  function leave(by?: Parameters<Props['onleave']>[0]): void {
    const left = onleave;
    if (commit()) left(by);
  }

  function onkeydown(event: KeyboardEvent): void {
    // The table's own keys rest while a cell is open.
    event.stopPropagation();
    const { key, shiftKey, target } = event;
    if (isComposing(event) || (event.defaultPrevented && key !== 'Escape')) return;
    const isMultiline = target instanceof HTMLTextAreaElement;
    // On a choice, the first Enter picks it and the second saves.
    const isButton =
      target instanceof Element && target.matches('button:not([aria-pressed="true"])');
    const isOwnEnter = isButton || (isMultiline && shiftKey);
    const { isTyped } = cell;
    if (key === 'Escape') {
      const left = onleave;
      editing.close();
      left();
    } else if (key === 'Enter' && !isOwnEnter)
      leave(isTyped ? (shiftKey ? 'up' : 'down') : undefined);
    else if (key === 'Tab' && isTyped) leave(shiftKey ? 'previous' : 'next');
    else if (isTyped && !isMultiline && /^Arrow(Up|Down)$/.test(key))
      leave(key === 'ArrowUp' ? 'up' : 'down');
    else return;
    event.preventDefault();
  }

  function onpointerdown(event: PointerEvent): void {
    // A press on the grid itself is one on its scroll bar.
    const isElsewhere =
      event.target instanceof Element &&
      !box?.contains(event.target) &&
      !event.target.matches('[role="grid"]');
    isRefusing = isElsewhere && !commit();
    if (isRefusing) event.preventDefault();
  }

  /** A button outside could take the cell away, with what was typed in it. */
  function onclick(event: MouseEvent): void {
    if (!isRefusing || (event.target instanceof Node && box?.contains(event.target))) return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<svelte:document onpointerdowncapture={onpointerdown} onclickcapture={onclick} />

<!-- Tab goes through the parts of a control, such as those of a date, before it gets to these. -->
{#snippet exit(by: 'next' | 'previous')}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <span class="visually-hidden" tabindex="0" onfocus={() => leave(by)}></span>
{/snippet}

<div
  class="editor stack"
  class:plain={isPlain}
  role="presentation"
  bind:this={box}
  {@attach focusControl}
  {onkeydown}
  oninput={() => (editing.problems = {})}
>
  {@render exit('previous')}
  <CellInput {editing} {cell} />
  {@render exit('next')}
</div>

<style>
  .editor {
    position: absolute;
    top: -1px;
    left: -1px;
    z-index: 1;
    gap: var(--s3);
    width: max(100% + 2px, 20rem);
    max-height: 17rem;
    padding: var(--s2) var(--s3);
    overflow-y: auto;
    border: 2px solid var(--accent);
    border-radius: var(--s2);
    background: var(--card);
    box-shadow: var(--shadow);
    font-weight: 400;
    text-align: left;
    white-space: normal;
    cursor: auto;
    user-select: text;
    scroll-margin: calc(var(--line-height) + var(--s2)) var(--s2);
  }

  .editor :global(.long) {
    height: 8rem;
  }

  .plain {
    --target: calc(var(--line-height) - 2px);
    width: max(100% + 2px, 12rem);
    padding: 0;
    overflow: visible;
  }

  .plain:has(:global(:is(textarea, .problem, small, .note, [type='datetime-local']))) {
    width: max(100% + 2px, 18rem);
  }

  /* The heading says it, for those who see. */
  .plain :global(label) {
    position: absolute;
    opacity: 0;
    pointer-events: none;
  }

  .plain :global(:is(input, select, textarea)) {
    padding-block: var(--s1);
    padding-left: calc(var(--s3) - 1px);
    border: 0;
    outline: 0;
  }

  .plain :global(textarea) {
    max-height: 14rem;
  }

  .plain :global(:is(.problem, small)) {
    padding: 0 var(--s3) var(--s2);
    font-size: var(--small);
  }

  .plain :global(.note) {
    margin: 0 var(--s1) var(--s1);
  }
</style>
