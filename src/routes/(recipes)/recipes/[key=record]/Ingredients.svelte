<script lang="ts">
  import { linesOf } from '$lib/collections/recipes/cooking';
  import { ingredient, type Recipe } from '$lib/collections/recipes/kinds';
  import { scaled } from '$lib/collections/recipes/scaling';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';

  /** @prop factor is given while cooking: amounts are multiplied by it, and lines can be ticked off. */
  const { record, factor }: { record: Recipe; factor?: number } = $props();
  const app = useApp();
</script>

<ul class="card divided">
  {#each linesOf(app.reader, record) as { id, fields } (id)}
    {@const used = app.reader.get(ingredient, fields.ingredient)}
    {@const amount = scaled(fields.amount ?? '', factor ?? 1)}
    <li>
      <svelte:element this={factor ? 'label' : 'div'} class="line">
        {#if factor}<input type="checkbox" />{/if}
        <b>
          <bdi>{amount ?? fields.amount}</bdi>
          {#if amount === undefined}<small class="unscaled">not scaled</small>{/if}
        </b>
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

  .unscaled {
    display: block;
    width: fit-content;
    margin: 0;
    padding-inline: var(--s1);
    border-radius: var(--s1);
    background: var(--warn-soft);
    color: var(--ink);
    font-size: 0.8125rem;
    word-spacing: normal;
  }

  label {
    cursor: pointer;
  }

  label:has(:checked) {
    color: var(--muted);
    text-decoration: line-through;
  }
</style>
