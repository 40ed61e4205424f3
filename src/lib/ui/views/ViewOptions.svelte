<script lang="ts">
  import { tick } from 'svelte';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Field } from '$lib/model/fields';
  import ConditionInput from './ConditionInput.svelte';
  import { operatorsFor, type Condition } from './conditions';
  import type { ListView } from './list-view.svelte';
  import { labelOf, type Sort } from './settings';

  /** A list's conditions, sorts and grouping. Each change shows at once. */
  const { view }: { view: ListView } = $props();
  const id = $props.id();

  const { kind, conditions, sorts, order } = $derived(view);
  const fields = $derived(view.allColumns.filter((name) => view.field(name)));
  const unsorted = $derived(
    [...fields, 'added'].filter((name) => !sorts.some(({ by }) => by === name))
  );

  let panel = $state<HTMLElement>();

  function conditionOn(field: string): Condition {
    const [operator = ''] = Object.keys(operatorsFor(view.field(field) as Field));
    return { field, operator, value: '' };
  }

  /** What was pressed may be gone, and what was added is the next thing to fill in. */
  async function focusOn(selector: string): Promise<void> {
    await tick();
    panel?.querySelector<HTMLElement>(selector)?.focus();
  }

  function setConditions(all: readonly Condition[], focus: string): void {
    view.setConditions(all);
    void focusOn(`.conditions ${focus}`);
  }

  function setSorts(all: readonly Sort[], focus: string): void {
    view.setSorts(all);
    void focusOn(`.sorts ${focus}`);
  }
</script>

{#snippet options(names: readonly string[])}
  {#each names as name (name)}<option value={name}>
      {name === order?.by ? order.label : labelOf(kind, name)}
    </option>{/each}
{/snippet}

{#snippet remove(label: string, onclick: () => void)}
  <button class="icon-button" aria-label={label} title={label} {onclick}><X /></button>
{/snippet}

<div class="panel card padded stack" bind:this={panel}>
  <section class="conditions stack" aria-labelledby="{id}-filter">
    <div class="cluster apart">
      <h2 id="{id}-filter">Filter</h2>
      {#if conditions.length > 1}
        <select
          class="match"
          aria-label="Match"
          bind:value={() => view.query.get('match'), (match) => view.query.set({ match })}
        >
          <option value="">Match all conditions</option>
          <option value="any">Match any condition</option>
        </select>
      {/if}
    </div>
    {#each conditions as condition, index (index)}
      {@const field = view.field(condition.field)}
      <div class="line" role="group" aria-label="Condition {index + 1}">
        <div class="parts">
          <select
            aria-label="Field"
            value={condition.field}
            onchange={({ currentTarget: { value } }) =>
              view.setConditions(conditions.with(index, conditionOn(value)))}
          >
            {#if !field}<option value={condition.field}>A deleted field</option>{/if}
            {@render options(field ? [...new Set([...fields, condition.field])] : fields)}
          </select>
          {#if field}
            {#key condition.field}
              <ConditionInput
                {field}
                {condition}
                onchange={(next) => view.setConditions(conditions.with(index, next))}
              />
            {/key}
          {/if}
        </div>
        {@render remove('Remove condition', () =>
          setConditions(conditions.toSpliced(index, 1), '.add')
        )}
      </div>
    {/each}
    <button
      class="add button quiet"
      onclick={() =>
        setConditions([...conditions, conditionOn(fields[0] ?? '')], '.line:last-of-type select')}
    >
      <Plus />Add condition
    </button>
  </section>

  <section class="sorts stack" aria-labelledby="{id}-sort">
    <h2 id="{id}-sort">Sort</h2>
    {#each sorts as sort, index (index)}
      {@const change = (part: Partial<Sort>) =>
        view.setSorts(sorts.with(index, { ...sort, ...part }))}
      {@const isByTime = sort.by === 'added' || sort.by === order?.by}
      <div class="line" role="group" aria-label="Sort {index + 1}">
        <div class="parts">
          <select aria-label="Field" bind:value={() => sort.by, (by) => change({ by })}>
            {@render options(
              [...new Set([...fields, 'added', sort.by])].filter(
                (name) => name === sort.by || unsorted.includes(name)
              )
            )}
          </select>
          <select
            aria-label="Direction"
            bind:value={() => sort.reversed, (reversed) => change({ reversed })}
          >
            <option value={false}>{isByTime ? 'Newest first' : 'Ascending'}</option>
            <option value={true}>{isByTime ? 'Oldest first' : 'Descending'}</option>
          </select>
        </div>
        {#if sorts.length > 1}
          {@render remove('Remove sort', () => setSorts(sorts.toSpliced(index, 1), '.add'))}
        {/if}
      </div>
    {/each}
    {#if unsorted[0]}
      {@const by = unsorted[0]}
      <button
        class="add button quiet"
        onclick={() => setSorts([...sorts, { by, reversed: false }], '.line:last-of-type select')}
      >
        <Plus />Add sort
      </button>
    {/if}
  </section>

  <section class="stack">
    <h2><label for="{id}-group">Group by</label></h2>
    <div class="parts">
      <select
        id="{id}-group"
        bind:value={() => view.groupedBy, (group) => view.query.set({ group })}
      >
        <option value="">Nothing</option>
        {@render options(fields)}
      </select>
    </div>
  </section>
</div>

<style>
  .panel {
    gap: var(--s2);
  }

  section {
    gap: var(--s2);
  }

  h2 {
    font-size: 1.0625rem;
  }

  .match {
    width: auto;
  }

  .line {
    display: flex;
    align-items: start;
  }

  .parts {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: var(--s2);
    min-width: 0;
  }

  .add {
    justify-self: start;
    margin: calc(-1 * var(--s1)) 0 0 calc(-1 * var(--s3));
  }

  @media (min-width: 44rem) {
    .parts {
      grid-template-columns: 13rem 12rem minmax(0, 22rem);
    }
  }
</style>
