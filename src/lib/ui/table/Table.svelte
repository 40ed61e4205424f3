<script lang="ts">
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { beforeNavigate } from '$app/navigation';
  import { useApp } from '../app.svelte';
  import type { History } from '../bulk/history.svelte';
  import type { Selection } from '../bulk/selection.svelte';
  import NewField from '../definitions/NewField.svelte';
  import Dialog from '../Dialog.svelte';
  import type { ListView } from '../views/list-view.svelte';
  import Cells from './Cells.svelte';
  import CellSheet from './CellSheet.svelte';
  import { Grid } from './grid.svelte';
  import RangeDialog from './RangeDialog.svelte';

  /** A view as a table that can be typed into. */
  const props: { view: ListView; selection: Selection; history: History } = $props();
  const app = useApp();

  const { view, selection, history } = untrack(() => ({ ...props }));
  const phone = new MediaQuery('max-width: 34rem');
  const grid = new Grid({ app, view, selection, history, isPhone: () => phone.current });
  const { editing, ranges } = grid;

  beforeNavigate(({ type, to, from, willUnload, cancel }) => {
    // Back or a link may lead to the list, or to a view without this row.
    const staysHere = type === 'goto' && to?.url.pathname === from?.url.pathname;
    // A page that is unloading has no time to save, and the browser asks instead.
    if (willUnload ? editing.isTouched : !staysHere && editing.cell && !editing.commit()) cancel();
  });

  /** The browser sends these to the page, since a cell has no text selected. */
  function onclipboard(event: ClipboardEvent): void {
    const { type, clipboardData: data } = event;
    if (editing.cell || !grid.element?.contains(document.activeElement)) return;
    event.preventDefault();
    if (!data || type.startsWith('before')) return;
    if (type !== 'paste' && grid.cursor.recordAt(grid.cursor.row)) {
      ranges.copy(data);
      if (type === 'cut') ranges.clear();
    }
    if (type === 'paste' && data.types.includes('text/plain'))
      ranges.paste(data.getData('text/plain'));
  }

  // Safari offers them only to a page that cancels the event before each.
  $effect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste'].flatMap((one) => [one, `before${one}`]))
      document.addEventListener(type as 'copy', onclipboard, { signal: listening.signal });
    return () => listening.abort();
  });

  function onadded(): void {
    grid.isAddingField = false;
    grid.go({ row: -1, column: view.columns.length - 1 });
  }
</script>

<Cells {grid} {view} {selection} isPhone={phone.current} />

{#if editing.cell?.inSheet}<CellSheet {editing} cell={editing.cell} />{/if}
{#if ranges.question}
  <RangeDialog
    kind={view.kind}
    question={ranges.question}
    onclose={() => (ranges.question = undefined)}
  />
{/if}
{#if grid.isAddingField}
  <Dialog title="Add a field" onclose={() => (grid.isAddingField = false)}>
    <NewField kind={view.kind} {onadded} />
  </Dialog>
{/if}
