<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { valueField } from '$lib/model/definitions/totals';
  import { countOf } from '$lib/model/kind';
  import { capitalised } from '$lib/model/text';
  import { useApp } from '../app.svelte';
  import type { Selection } from '../bulk/selection.svelte';
  import { cellInWords } from '../record/display';
  import { isGroup, type ListView } from '../views/list-view.svelte';
  import CellEditor from './CellEditor.svelte';
  import CellValue from './CellValue.svelte';
  import ColumnSummary from './ColumnSummary.svelte';
  import type { Grid } from './grid.svelte';
  import Heading from './Heading.svelte';
  import { pointerHandlers } from './pointer';
  import RowControl from './RowControl.svelte';
  import './table.css';

  /** The cells that are near the screen. Rows are keyed by place, so the focused one never moves. */
  interface Props {
    grid: Grid;
    view: ListView;
    selection: Selection;
    isPhone: boolean;
  }

  const { grid, view, selection, isPhone }: Props = $props();
  const app = useApp();
  const id = $props.id();

  const { cursor, viewport, editing } = $derived(grid);
  const { kind, columns } = $derived(view);
  const { edges } = $derived(viewport);
  const rows = $derived(viewport.rows(cursor.footer, cursor.row));
  const inSight = $derived(viewport.columns(cursor.column));

  // The focused record may have moved to another row, or be gone.
  let hadFocus = false;
  $effect.pre(() => {
    void [cursor.row, cursor.column];
    hadFocus = !!grid.element?.contains(document.activeElement);
  });
  $effect(() => {
    void [cursor.row, cursor.column];
    if (hadFocus && !grid.element?.querySelector('.editor')) grid.focus();
  });

  function attach(element: HTMLElement): () => void {
    grid.element = element;
    return viewport.attach(element);
  }

  function cell(row: number, column: number): Record<string, string | number | undefined> {
    const field = view.field(columns[column] ?? '');
    const isNumber = column && field && /number|duration/.test(valueField(field).type);
    return {
      class: `cell${column ? '' : ' frozen'}${isNumber ? ' number' : ''}`,
      'aria-colindex': column + 1,
      'data-place': `${row} ${column}`
    };
  }

  const tabindexOf = (row: number, column: number): number =>
    row === cursor.row && column === cursor.column ? 0 : -1;

  function isInRange(row: number, column: number): boolean {
    const { top, bottom, left, right } = cursor.range;
    return cursor.hasRange && row >= top && row <= bottom && column >= left && column <= right;
  }

  const leftOf = (column: number): string => `${edges[column]}px`;
  const widthOf = (column: number): string =>
    `${(edges[column + 1] ?? 0) - (edges[column] ?? 0)}px`;
</script>

<div
  class="table card"
  class:editing={!!editing.cell}
  class:selecting={selection.isOn}
  role="grid"
  tabindex="-1"
  aria-label={capitalised(kind.plural)}
  aria-describedby={id}
  aria-rowcount={cursor.footer + 2}
  aria-colcount={columns.length + Number(cursor.hasBlankRow)}
  aria-multiselectable="true"
  aria-readonly={!cursor.hasBlankRow}
  style:--width="{edges.at(-1)}px"
  style:--count={cursor.footer}
  {@attach attach}
  {...pointerHandlers(grid, () => isPhone)}
  onscroll={viewport.measure}
  onkeydown={grid.onkeydown}
>
  <div class="row head" role="row" aria-rowindex={1}>
    {#each inSight as column (column)}
      {@const name = columns[column] ?? ''}
      {@const sort = view.sorts.find(({ by }) => by === name)}
      <div
        role="columnheader"
        {...cell(-1, column)}
        tabindex={tabindexOf(-1, column)}
        aria-sort={sort && sort === view.sorts[0]
          ? sort.reversed
            ? 'descending'
            : 'ascending'
          : undefined}
        style:left={leftOf(column)}
        style:width={widthOf(column)}
      >
        <Heading {view} {name} {sort} />
      </div>
    {/each}
    {#if cursor.hasBlankRow}
      <div
        role="columnheader"
        {...cell(-1, columns.length)}
        tabindex={tabindexOf(-1, columns.length)}
        style:left={leftOf(columns.length)}
      >
        <button class="add" tabindex="-1"><Plus />Add field</button>
      </div>
    {/if}
  </div>

  <div class="body" role="rowgroup">
    {#each rows as row (row)}
      {@const line = cursor.lines[row]}
      {@const record = cursor.recordAt(row)}
      <div
        class="row"
        class:current={row === cursor.row}
        role="row"
        aria-rowindex={row + 2}
        aria-selected={record && selection.isOn ? selection.ids.has(record.id) : undefined}
        style:--place={row}
      >
        {#if line && isGroup(line)}
          <div class="group" role="gridcell" aria-colspan={columns.length}>
            <bdi class="one-line">{line.title}</bdi>
            <small>{countOf(line.records.length, kind)}</small>
          </div>
        {:else}
          {#each inSight as column (column)}
            {@const name = columns[column] ?? ''}
            {@const open = !tabindexOf(row, column) && !editing.cell?.inSheet && editing.cell}
            <div
              role="gridcell"
              {...cell(row, column)}
              tabindex={tabindexOf(row, column)}
              aria-label={record && !column
                ? cellInWords(app.reader, kind, record, name)
                : undefined}
              aria-selected={isInRange(row, column) || undefined}
              aria-readonly={!grid.controls.some((one) => one.name === name) || undefined}
              style:left={leftOf(column)}
              style:width={widthOf(column)}
            >
              {#if record}
                <CellValue {kind} {record} {name} />
                {#if !column}<RowControl {view} {selection} {record} />{/if}
              {:else if !column}
                <span class="add"><Plus /><span class="one-line">Add {kind.singular}</span></span>
              {/if}
              {#if open}
                <CellEditor
                  {editing}
                  cell={open}
                  onleave={(by) => (by ? grid.step(by) : grid.go())}
                />
              {/if}
            </div>
          {/each}
        {/if}
      </div>
    {/each}
  </div>

  <div class="row foot" role="row" aria-rowindex={cursor.footer + 2}>
    {#each inSight as column (columns[column])}
      <div
        role="gridcell"
        {...cell(cursor.footer, column)}
        tabindex={tabindexOf(cursor.footer, column)}
        style:left={leftOf(column)}
        style:width={widthOf(column)}
      >
        <ColumnSummary {view} name={columns[column] ?? ''} summary={grid.summaryOf(column)} />
      </div>
    {/each}
  </div>
</div>
<p {id} hidden>
  Arrow keys move, and with Shift they select. Enter edits a cell, and Control and Enter opens its
  record. Escape and then Tab leaves the table.
</p>
