<script lang="ts">
  import type { TableLayout } from '$lib/transfer/findings';
  import Choice from './Choice.svelte';
  import type { Importer } from './importer.svelte';

  /** What an import could do besides adding: update by a key, archive, make health records. */
  const { importer, tables }: { importer: Importer; tables: readonly TableLayout[] } = $props();
</script>

{#each tables.filter((one) => one.keys.length || one.offers.length) as table (table.name)}
  {@const { name, columns, keys, offers, match } = table}
  {@const options = importer.optionsOf(name)}
  <div class="card padded" role="group" aria-label={name}>
    {#if tables.length > 1}<small class="one-line"><bdi>{name}</bdi></small>{/if}
    {#if keys.length}
      <Choice
        label="Match by"
        hint={match
          ? 'A row updates the record that has its value. The other rows are added.'
          : 'To update records that are already here, choose the column that identifies them.'}
        value={String(match ?? '')}
        choices={[
          ['', 'Nothing: overwrite no value'],
          ...keys.map((key) => [`${key}`, columns[key - 1]?.heading || `Column ${key}`] as const)
        ]}
        onchoose={(column) => importer.readTableWith(name, { ...options, match: column })}
      />
    {/if}
    {#if match}
      <label class="tick">
        <input
          type="checkbox"
          checked={options.clearEmpty}
          onchange={({ currentTarget: { checked } }) =>
            importer.readTableWith(name, { ...options, clearEmpty: checked })}
        />
        Empty cells clear their fields
      </label>
    {/if}
    {#each offers as { column, target, label } (column)}
      <label class="tick">
        <input
          type="checkbox"
          checked={columns[column - 1]?.target === target}
          onchange={({ currentTarget: { checked } }) =>
            importer.giveColumn(name, column, checked ? target : undefined)}
        />
        {label}
      </label>
    {/each}
  </div>
{/each}

<style>
  .tick:not(:first-child) {
    margin-top: var(--s2);
  }

  .card:not(:has(select)) {
    padding-block: var(--s2);
  }
</style>
