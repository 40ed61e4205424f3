<script lang="ts">
  import { linesOf, scaled } from '$lib/collections/recipes/cooking';
  import { ingredient, type Recipe } from '$lib/collections/recipes/kinds';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';

  /** @prop factor is given while cooking: amounts are multiplied by it, and lines can be ticked off. */
  const { record, factor }: { record: Recipe; factor?: number } = $props();
  const app = useApp();
</script>

<ul class="card divided">
  {#each linesOf(app.reader, record) as { id, fields } (id)}
    {@const used = app.reader.get(ingredient, fields.ingredient)}
    <li>
      <svelte:element this={factor ? 'label' : 'div'} class="line">
        {#if factor}<input type="checkbox" />{/if}
        <b><bdi>{scaled(fields.amount ?? '', factor ?? 1)}</bdi></b>
        <span>
          {#if used && !factor}
            <a href={addressOf(app.reader, used)}><bdi>{used.fields.name}</bdi></a>
          {:else}
            <bdi>{used?.fields.name}</bdi>
          {/if}
          {#if fields.brand}<small><bdi>{fields.brand}</bdi></small>{/if}
        </span>
      </svelte:element>
    </li>
  {:else}
    <li class="line muted"><p>Its ingredients are in the <a href="/trash">trash</a>.</p></li>
  {/each}
</ul>

<style>
  .line {
    display: flex;
    align-items: center;
    gap: var(--s3);
    min-height: 3rem;
    padding: var(--s1) var(--s4);
  }

  b {
    flex: 0 0 5.5em;
    font-weight: 600;
    /* Or 1 1/2 reads as eleven halves. */
    word-spacing: 0.15em;
  }

  small {
    margin-left: var(--s1);
  }

  label {
    cursor: pointer;
  }

  label:has(:checked) {
    color: var(--muted);
    text-decoration: line-through;
  }
</style>
