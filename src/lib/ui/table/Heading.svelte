<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { ListView } from '../views/list-view.svelte';
  import { fittingWidth, labelOf, type Sort } from '../views/settings';

  /** What is in a column's heading: its name, which can be dragged, and the edge that resizes it. */
  const { view, name, sort }: { view: ListView; name: string; sort?: Sort } = $props();

  const DRAGGED = 'application/x-satchel-column';

  const isMovable = $derived(view.columns[0] !== name);
  let isTarget = $state(false);
  let resizing: { x: number; width: number } | undefined;

  function ondragover(event: DragEvent): void {
    isTarget = isMovable && !!event.dataTransfer?.types.includes(DRAGGED);
    if (isTarget) event.preventDefault();
  }

  function startResizing(event: PointerEvent & { currentTarget: HTMLElement }): void {
    resizing = { x: event.clientX, width: view.widthOf(name) };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function resize({ clientX }: PointerEvent): void {
    const width = resizing && fittingWidth(resizing.width + clientX - resizing.x);
    if (width) view.setPerColumn('widths', name, String(width));
  }
</script>

<!-- The dialog "Columns" does both without a mouse. -->
<span
  class="name"
  class:target={isTarget}
  role="presentation"
  draggable={isMovable}
  ondragstart={(event) => event.dataTransfer?.setData(DRAGGED, name)}
  {ondragover}
  ondragleave={() => (isTarget = false)}
  ondrop={(event) => {
    event.preventDefault();
    isTarget = false;
    view.moveColumn(event.dataTransfer?.getData(DRAGGED) ?? '', name);
  }}
>
  <bdi class="one-line">{labelOf(view.kind, name)}</bdi>
  {#if sort?.reversed}<ArrowDown />{:else if sort}<ArrowUp />{/if}
</span>
<span
  class="edge"
  role="presentation"
  onpointerdown={startResizing}
  onpointermove={resize}
  onlostpointercapture={() => (resizing = undefined)}
  onclick={(event) => event.stopPropagation()}
></span>

<style>
  .name {
    position: absolute;
    inset: 0;
    display: flex;
    align-items: center;
    justify-content: inherit;
    gap: var(--s1);
    padding-inline: var(--s3);
  }

  .name > :global(svg) {
    color: var(--accent);
    font-size: 0.75rem;
  }

  .target {
    background: var(--accent-soft);
  }

  .edge {
    position: absolute;
    inset: 0 -1px 0 auto;
    width: var(--s2);
    cursor: col-resize;
    touch-action: none;
  }

  .edge:is(:hover, :active) {
    box-shadow: inset -3px 0 var(--accent);
  }

  @media (pointer: coarse) {
    .edge {
      display: none;
    }
  }
</style>
