<script lang="ts">
  import { counted } from '$lib/model/text';
  import type { Tally } from '$lib/transfer/preview';
  import Fold from './Fold.svelte';
  import Some from './Some.svelte';

  const { tallies }: { tallies: readonly Tally[] } = $props();

  /** What the file is about comes first: the most numerous kind with pages, or the one that links. */
  const weight = ({ hasPages, added, present }: Tally): number => (hasPages ? added + present : 0);
  const ordered = $derived([...tallies].sort((a, b) => weight(b) - weight(a) || b.links - a.links));

  function aside({ present, completed }: Tally): string | undefined {
    const gaining = completed ? `, ${completed.toLocaleString('en')} with details to add` : '';
    return present ? `${present.toLocaleString('en')} already there${gaining}` : undefined;
  }
</script>

{#if ordered.length}
  <div class="card divided">
    {#each ordered as tally, index (tally.kind)}
      {@const { added, present, singular, plural, examples } = tally}
      <Fold
        title={counted(added, `new ${singular}`, `new ${plural}`)}
        aside={aside(tally)}
        open={!index}
      >
        <Some items={examples}>
          {#snippet row({ name, detail, isNew })}
            <div class="example">
              <div>
                <bdi class="one-line">{name}</bdi>
                {#if detail}<small class="one-line"><bdi>{detail}</bdi></small>{/if}
              </div>
              <small class:new={isNew}>{isNew ? 'New' : 'Already there'}</small>
            </div>
          {/snippet}
        </Some>
        {#if added + present > examples.length}
          <small>
            The preview names {examples.length} of {counted(added + present, singular, plural)}.
          </small>
        {/if}
      </Fold>
    {/each}
  </div>
{/if}

<style>
  .example {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--s3);
  }

  .new {
    color: var(--good);
    font-weight: 600;
  }
</style>
