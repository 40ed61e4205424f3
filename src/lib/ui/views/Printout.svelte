<script lang="ts">
  import { countOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import { cellInWords, summaryOf } from '../record/display';
  import { isGroup, type ListView } from './list-view.svelte';
  import { labelOf } from './settings';

  /** A view on paper. The screen renders only the rows near it, and this has all of them. */
  const { view }: { view: ListView } = $props();
  const app = useApp();

  const { kind, columns, isTable } = $derived(view);
  const headings = $derived(isTable ? columns.map((name) => labelOf(kind, name)) : []);
  const hidden = $derived(app.collections.hiddenIn(kind));

  const cellsOf = (record: StoredRecord): string[] =>
    isTable
      ? columns.map((name) => cellInWords(app.reader, kind, record, name))
      : [app.reader.titleOf(record), summaryOf(app.reader, record, hidden)];
</script>

<table class:wide={headings.length > 6}>
  {#if isTable}
    <thead>
      <tr>
        {#each headings as heading, index (index)}<th>{heading}</th>{/each}
      </tr>
    </thead>
  {/if}
  <tbody>
    {#each view.lines as line (line.id)}
      {#if isGroup(line)}
        <tr class="group">
          <th colspan={headings.length || 2}>
            <bdi>{line.title}</bdi> <small>{countOf(line.records.length, kind)}</small>
          </th>
        </tr>
      {:else}
        <tr>
          {#each cellsOf(line) as text, index (index)}<td dir="auto">{text}</td>{/each}
        </tr>
      {/if}
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 10pt;
  }

  .wide {
    font-size: 8pt;
  }

  tr {
    break-inside: avoid;
  }

  th,
  td {
    padding: 0.3em 0.8em 0.3em 0;
    border-bottom: 0.5pt solid var(--line);
    text-align: left;
    vertical-align: top;
    white-space: pre-line;
  }

  thead th {
    border-bottom: 1pt solid var(--ink);
  }

  td:first-child {
    font-weight: 600;
  }

  .group {
    break-after: avoid;
  }

  .group th {
    padding-top: 1.2em;
    font: 620 1.2em var(--display);
  }
</style>
