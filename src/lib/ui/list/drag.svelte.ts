import { onDestroy } from 'svelte';

interface List {
  readonly element: HTMLElement | undefined;
  readonly items: readonly { id: string }[];
}

/** Where a row goes, from where it is. The result may be past either end. */
export type Target = (from: number) => number;

/** What the keyboard does on a row's handle. */
export const MOVING_KEYS: Partial<Record<string, Target>> = {
  ArrowUp: (from) => from - 1,
  ArrowDown: (from) => from + 1,
  PageUp: (from) => from - 10,
  PageDown: (from) => from + 10,
  Home: () => 0,
  End: () => Infinity
};

/** Within this distance of the screen's top or bottom, a drag scrolls the page. */
const EDGE_PX = 110;

/**
 * Drags one row of a `VirtualList`, by mouse, pen or finger. The list keeps its order until the
 * drop, and only draws its rows elsewhere. Create it while a component is being set up.
 */
export class Drag {
  #id = $state<string>();
  /** Where the row is now, in rows from the top. */
  #place = $state(0);
  #listening: AbortController | undefined;

  /** The index of the row that is being dragged. Another device may change it meanwhile. */
  readonly from = $derived.by(() => {
    const index = this.#id ? this.list().items.findIndex(({ id }) => id === this.#id) : -1;
    return index < 0 ? undefined : index;
  });

  constructor(
    private readonly list: () => List,
    private readonly ondrop: (id: string, to: number) => Promise<void>
  ) {
    onDestroy(() => this.#listening?.abort());
  }

  get isActive(): boolean {
    return !!this.#id;
  }

  placeOf(index: number): number {
    const { from } = this;
    if (from === undefined) return index;
    if (index === from) return this.#place;
    const to = Math.round(this.#place);
    if (index > from && index <= to) return index - 1;
    return index < from && index >= to ? index + 1 : index;
  }

  start(grab: PointerEvent, id: string): void {
    if (grab.button !== 0 || this.#id) return;
    this.#id = id;
    this.#place = this.from ?? 0;
    const hold = this.#rowAt(grab.clientY) - this.#place;
    let pointer = grab.clientY;
    const follow = (): void => {
      this.#place = Math.max(
        0,
        Math.min(this.list().items.length - 1, this.#rowAt(pointer) - hold)
      );
    };

    const { signal } = (this.#listening = new AbortController());
    const end = (drops: boolean): void => {
      this.#listening?.abort();
      if (drops) this.#drop(id).catch(reportError);
      else this.#id = undefined;
    };
    const onmove = ({ pointerId, clientY }: PointerEvent): void => {
      if (pointerId === grab.pointerId) pointer = clientY;
      follow();
    };
    addEventListener('pointermove', onmove, { signal });
    addEventListener('pointerup', ({ pointerId }) => pointerId === grab.pointerId && end(true), {
      signal
    });
    addEventListener('pointercancel', () => end(false), { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), { signal });

    // It gathers speed, so that the far end of a long list is within reach.
    const scroll = (speed: number): void => {
      if (signal.aborted) return;
      const moved = pointer - grab.clientY;
      const depth =
        moved < 0 ? Math.min(0, pointer - EDGE_PX) : Math.max(0, pointer - innerHeight + EDGE_PX);
      const scrolls = depth !== 0 && Math.abs(moved) > 8;
      if (scrolls) scrollBy(0, (depth / EDGE_PX) * speed);
      follow();
      requestAnimationFrame(() => scroll(scrolls ? Math.min(speed * 1.02, 400) : 12));
    };
    scroll(12);
  }

  /** The row stays where it was dropped until the list has its new order. */
  async #drop(id: string): Promise<void> {
    try {
      await this.ondrop(id, (this.#place = Math.round(this.#place)));
    } finally {
      this.#id = undefined;
    }
  }

  #rowAt(y: number): number {
    const { element, items } = this.list();
    const box = element?.getBoundingClientRect();
    return box ? ((y - box.top) / box.height) * items.length : 0;
  }
}
