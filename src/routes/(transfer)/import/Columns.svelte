<script lang="ts">
  import { counted } from '$lib/model/text';
  import type { TableLayout } from '$lib/transfer/findings';
  import { argumentOf, NEW_FIELD, NEW_LIST } from '$lib/transfer/options';
  import Labelled from '$lib/ui/form/Labelled.svelte';
  import Choice from './Choice.svelte';
  import Choices from './Choices.svelte';
  import ColumnRow from './ColumnRow.svelte';
  import Fold from './Fold.svelte';
  import type { Importer } from './importer.svelte';

  /** How one table's rows and columns are understood. */
  interface Props {
    importer: Importer;
    table: TableLayout;
    isOnly: boolean;
    open: boolean;
  }

  const { importer, table, isOnly, open }: Props = $props();
  const { name, kind, kinds, headerRow, columns, missing } = $derived(table);
  const options = $derived(importer.optionsOf(name));

  const rows = $derived(
    Array.from(
      { length: Math.max(10, headerRow) + 1 },
      (_, row) => [`${row}`, row ? `Row ${row}` : 'No row'] as const
    )
  );
  const newList = $derived(
    kinds.some(({ value }) => value === kind) ? undefined : argumentOf(NEW_LIST, kind)
  );
  const aside = $derived.by(() => {
    const inUse = columns.filter(({ target }) => target);
    const fresh = inUse.filter(({ target }) => argumentOf(NEW_FIELD, target) !== undefined).length;
    return `${inUse.length} of ${columns.length} in use${fresh ? `, ${counted(fresh, 'new field')}` : ''}`;
  });
</script>

<Fold title={isOnly ? 'Columns' : `Columns of ${name}`} {aside} {open}>
  <Choices>
    <Choice
      label="The rows are"
      value={newList ? NEW_LIST : kind}
      choices={[
        ['', 'Left out'],
        [NEW_LIST, 'A new list'],
        ...kinds.map(({ value, label }) => [value, label] as const)
      ]}
      onchoose={(chosen) =>
        importer.readTableWith(name, { headerRow: options.headerRow, kind: chosen })}
    />
    {#if newList}
      <Labelled label="List name">
        {#snippet children(ties)}
          <input
            {...ties}
            dir="auto"
            autocomplete="off"
            value={newList}
            onchange={({ currentTarget: { value } }) =>
              importer.readTableWith(name, { ...options, kind: `${NEW_LIST}:${value}` })}
          />
        {/snippet}
      </Labelled>
    {/if}
    {#if table.hasHeader}
      <Choice
        label="Column names are in"
        value={String(options.headerRow ?? headerRow)}
        choices={rows}
        onchoose={(row) =>
          importer.readTableWith(name, { kind: options.kind, headerRow: Number(row) })}
      />
    {/if}
  </Choices>
  {#if missing.length}<p class="problem">Choose a column for {missing.join(' and ')}.</p>{/if}
  {#if kind}
    <ul class="divided">
      {#each columns as column, index (index)}
        <ColumnRow
          {table}
          {column}
          label={column.heading || `Column ${index + 1}`}
          onchoose={(target) => importer.giveColumn(name, index + 1, target)}
          isChosenOut={options.columns?.[index + 1] === ''}
        />
      {/each}
    </ul>
  {/if}
</Fold>
