import type { Place } from './cursor.svelte';

/** Rows and columns that are rendered beyond each edge, so that scrolling shows no gap. */
const MARGIN = { rows: 5, columns: 3 };

/** The numbers from one to another, with others that are needed, in order. */
function span(from: number, to: number, count: number, needed: number[]): number[] {
  const first = Math.max(0, from);
  const inSight = Array.from({ length: Math.min(to + 1, count) - first }, (_, at) => first + at);
  const others = needed.filter((at) => at >= 0 && at < count && !inSight.includes(at));
  return [...inSight, ...others.filter((at, index) => others.indexOf(at) === index)].sort(
    (a, b) => a - b
  );
}

/** Which part of a table is on the screen. Every row has one height, and the first column is frozen. */
export class Viewport {
  #element: HTMLElement | undefined;
  #box = $state.raw({ top: 0, left: 0, width: 0, height: 0, row: 1 });
  readonly #widths!: () => readonly number[];

  constructor(widths: () => readonly number[]) {
    this.#widths = widths;
  }

  /** Where each column starts, and then where the last one ends. */
  readonly edges: number[] = $derived(
    this.#widths().reduce((all, width) => [...all, (all.at(-1) ?? 0) + width], [0])
  );

  /** How many rows there is room for between the headings and the footer. */
  get page(): number {
    return Math.max(1, Math.floor(this.#box.height / this.#box.row) - 2);
  }

  /** @param kept is rendered wherever it is, since it has the focus. */
  rows(count: number, kept: number): number[] {
    const { top, height, row } = this.#box;
    const [first, last] = [Math.floor(top / row), Math.ceil((top + height) / row)];
    return span(first - MARGIN.rows, last + MARGIN.rows, count, [kept]);
  }

  columns(kept: number): number[] {
    const { left, width } = this.#box;
    const at = (x: number): number => this.edges.findLastIndex((edge) => edge <= x);
    const [first, last] = [at(left + (this.edges[1] ?? 0)), at(left + width)];
    return span(first - MARGIN.columns, last + MARGIN.columns, this.edges.length - 1, [0, kept]);
  }

  /** Scrolls as little as it takes to show the cell whole. */
  reveal({ row, column }: Place, footer: number): void {
    const element = this.#element;
    if (!element) return;
    const { row: rowHeight, width, height } = this.#box;
    const within = (now: number, least: number, most: number): number =>
      Math.min(Math.max(now, least), most);
    if (row >= 0 && row < footer)
      element.scrollTop = within(
        element.scrollTop,
        (row + 3) * rowHeight - height,
        row * rowHeight
      );
    const [start = 0, end = element.scrollWidth] = this.edges.slice(column);
    element.scrollLeft = column
      ? within(element.scrollLeft, end - width, start - (this.edges[1] ?? 0))
      : 0;
    this.measure();
  }

  readonly measure = (): void => {
    const element = this.#element;
    if (!element) return;
    const { scrollTop: top, scrollLeft: left, clientWidth: width, clientHeight: height } = element;
    const row = element.firstElementChild?.getBoundingClientRect().height || 1;
    this.#box = { top, left, width, height, row };
    // The table ends where the screen does, so that only one of them scrolls.
    element.style.setProperty('--above', `${element.getBoundingClientRect().top + scrollY}px`);
  };

  readonly attach = (element: HTMLElement): (() => void) => {
    this.#element = element;
    this.measure();
    // In the next frame, since measuring may change the size again.
    const observer = new ResizeObserver(() => requestAnimationFrame(this.measure));
    for (const one of [element, document.body]) observer.observe(one);
    return () => (observer.disconnect(), (this.#element = undefined));
  };
}
