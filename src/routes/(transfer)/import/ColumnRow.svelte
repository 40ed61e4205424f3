<script lang="ts">
  import { TYPE_LABELS } from '$lib/model/definitions/types';
  import type { ColumnLayout, TableLayout } from '$lib/transfer/findings';
  import { COLUMN_TYPES, NEW_FIELD } from '$lib/transfer/options';

  /** What becomes of one column. */
  interface Props {
    table: TableLayout;
    column: ColumnLayout;
    label: string;
    /** It is out because of its switch, and not by default. */
    isChosenOut: boolean;
    /** Without a target, it goes back to what is worked out for it. */
    onchoose: (target?: string) => void;
  }

  const { table, column, label, isChosenOut, onchoose }: Props = $props();
  const { example, target, becomes } = $derived(column);

  const types = $derived([
    ...(target === NEW_FIELD ? [[NEW_FIELD, becomes]] : []),
    ...COLUMN_TYPES.map((type) => [`${NEW_FIELD}:${type}`, TYPE_LABELS[type]])
  ]);

  /** What it was for before its switch was turned off. */
  let before: string | undefined;

  function keep(isKept: boolean): void {
    if (!isKept) before = target;
    onchoose(isKept ? (isChosenOut ? before : NEW_FIELD) : '');
  }
</script>

<li>
  <span>
    <bdi class="one-line label">{label}</bdi>
    <small class="one-line" aria-hidden="true"><bdi>{example}</bdi></small>
  </span>
  <select
    class:muted={!target}
    aria-label={label}
    value={target}
    onchange={(event) => onchoose(event.currentTarget.value)}
  >
    <option value="">Left out</option>
    {#each table.targets as { key, label } (key)}<option value={key}>{label}</option>{/each}
    {#if table.takesFields}
      <optgroup label="A new field">
        {#each types as [value, name] (value)}
          <option {value}>New field: {value === target ? becomes : name}</option>
        {/each}
      </optgroup>
    {/if}
  </select>
  <input
    type="checkbox"
    role="switch"
    aria-label="Keep {label}"
    checked={!!target}
    disabled={!target && !isChosenOut && !table.takesFields}
    onchange={(event) => keep(event.currentTarget.checked)}
  />
</li>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--s1) var(--s3);
    padding-block: var(--s2) var(--s3);
  }

  select {
    grid-area: 2 / 1 / auto / -1;
  }

  @media (min-width: 34rem) {
    li {
      grid-template-columns: repeat(2, minmax(0, 1fr)) auto;
      padding-block: var(--s2);
    }

    select {
      grid-area: auto;
    }
  }
</style>
