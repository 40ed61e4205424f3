<script lang="ts" generics="Item extends { id: string }">
  import { onMount, untrack, type Snippet } from 'svelte';

  /**
   * A list that scrolls with the page and renders only the rows near the screen. Every row is
   * `--row` high, so the list has its full height at once and Back can restore the position.
   */
  interface Props {
    items: readonly Item[];
    /** That of the whole list, if `items` are only its first. */
    length?: number;
    row: Snippet<[Item, number]>;
    /** Where a row is drawn, in rows from the top, while it is not at its index. */
    placeOf?: (index: number) => number;
    /** The index of a row that is being dragged. */
    lifted?: number;
    /** When this changes, other items take over the rows. Until then each keeps its own. */
    query?: string;
    /** Its rows are not in a card. */
    isPlain?: boolean;
    /** Up to so many, all rows are rendered, so that the browser's own find and print see them. */
    mostWhole?: number;
    element?: HTMLElement;
  }

  const SHORT = 150;

  let {
    items,
    length = items.length,
    row,
    placeOf,
    lifted,
    query,
    isPlain,
    mostWhole = SHORT,
    element = $bindable()
  }: Props = $props();

  const MARGIN = 8;

  let first = $state(0);
  let last = $state(0);
  /** Until the first paint, only what is on the screen is rendered. */
  let isSettled = $state(false);
  let focused = $state<string>();

  const isWhole = $derived(isSettled && length <= mostWhole);

  function measure(): void {
    if (!element || !items.length || isWhole) return;
    const { top, height } = element.getBoundingClientRect();
    const rowHeight = height / length;
    const margin = isSettled ? MARGIN : 0;
    first = Math.max(0, Math.floor(-top / rowHeight) - margin);
    last = Math.max(0, Math.ceil((innerHeight - top) / rowHeight)) + margin;
  }

  $effect(measure);
  onMount(() => void requestAnimationFrame(() => setTimeout(() => (isSettled = true))));

  const places = $derived(
    query ? untrack(() => new Map(items.slice(0, SHORT).map(({ id }, at) => [id, at]))) : undefined
  );

  // A row that left the page would take the keyboard's focus with it.
  const kept = $derived(lifted ?? (focused ? items.findIndex(({ id }) => id === focused) : -1));
  const shown = $derived.by(() => {
    const [from, to] = isWhole ? [0, items.length] : [first, last];
    const rows = items.slice(from, to).map((item, offset) => ({ item, index: from + offset }));
    const item = items[kept];
    if (item && kept < from) rows.unshift({ item, index: kept });
    if (item && kept >= to) rows.push({ item, index: kept });
    return rows;
  });
</script>

<svelte:window onscroll={measure} onresize={measure} />

<ul
  class:card={!isPlain}
  class:dragging={lifted !== undefined}
  style:--count={length}
  bind:this={element}
>
  {#each shown as { item, index } (places?.get(item.id) ?? item.id)}
    <li
      class:lifted={index === lifted}
      class:first={index === 0}
      style:--place={placeOf?.(index) ?? index}
      aria-posinset={index + 1}
      aria-setsize={length}
      onfocusin={() => (focused = item.id)}
    >
      {@render row(item, index)}
    </li>
  {/each}
</ul>

<style>
  ul {
    --height: var(--row, 4rem);
    position: relative;
    box-sizing: content-box;
    height: calc(var(--count) * var(--height));
    overflow: clip;
    /* The browser would otherwise scroll to follow a row that is being moved. */
    overflow-anchor: none;
  }

  li {
    position: absolute;
    inset-inline: 0;
    top: calc(var(--place) * var(--height));
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    height: var(--height);
  }

  .card li:not(.first) {
    border-top: 1px solid var(--line);
  }

  .dragging li:not(.lifted) {
    transition: top 140ms;
  }

  .lifted {
    z-index: 1;
    background: var(--accent-soft);
    box-shadow: var(--shadow);
  }
</style>
