<script lang="ts">
  import type { TableLayout } from '$lib/transfer/findings';
  import type { TableOptions } from '$lib/transfer/options';
  import Choice from './Choice.svelte';
  import Choices from './Choices.svelte';
  import Fold from './Fold.svelte';

  /** How one table's rows and columns are understood. */
  interface Props {
    table: TableLayout;
    isOnly: boolean;
    open: boolean;
    options: TableOptions;
    onchange: (options: TableOptions) => void;
  }

  const { table, isOnly, open, options, onchange }: Props = $props();
  const { name, kind, kinds, headerRow, columns, targets, missing } = $derived(table);

  const rows = $derived(
    Array.from(
      { length: Math.max(10, headerRow) + 1 },
      (_, row) => [`${row}`, row ? `Row ${row}` : 'No row'] as const
    )
  );
  const inUse = $derived(columns.filter(({ target }) => target).length);
</script>

<Fold
  title={isOnly ? 'Columns' : `Columns of ${name}`}
  aside="{inUse} of {columns.length} in use"
  {open}
>
  <Choices>
    <Choice
      label="The rows are"
      value={options.kind ?? kind}
      choices={[['', 'Left out'], ...kinds.map(({ value, label }) => [value, label] as const)]}
      onchoose={(chosen) => onchange({ headerRow: options.headerRow, kind: chosen })}
    />
    <Choice
      label="Column names are in"
      value={String(options.headerRow ?? headerRow)}
      choices={rows}
      onchoose={(row) => onchange({ kind: options.kind, headerRow: Number(row) })}
    />
  </Choices>
  {#if missing.length}<p class="problem">Choose a column for {missing.join(' and ')}.</p>{/if}
  {#if kind}
    <ul class="divided">
      {#each columns as { heading, example, target }, index (index)}
        <li>
          <label>
            <span>
              <bdi class="one-line label">{heading || `Column ${index + 1}`}</bdi>
              <small class="one-line" aria-hidden="true"><bdi>{example}</bdi></small>
            </span>
            <select
              class:muted={!target}
              aria-label={heading || `Column ${index + 1}`}
              value={target}
              onchange={({ currentTarget: { value } }) =>
                onchange({ ...options, kind, columns: { ...options.columns, [index + 1]: value } })}
            >
              <option value="">Left out</option>
              {#each targets as { key, label } (key)}<option value={key}>{label}</option>{/each}
            </select>
          </label>
        </li>
      {/each}
    </ul>
  {/if}
</Fold>

<style>
  label {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: center;
    gap: var(--s3);
    padding-block: var(--s2);
  }
</style>
