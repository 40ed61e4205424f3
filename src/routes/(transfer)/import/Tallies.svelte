<script lang="ts">
  import { counted } from '$lib/model/text';
  import { presentInWords, type Tally } from '$lib/transfer/preview';
  import Fold from './Fold.svelte';
  import Some from './Some.svelte';

  const { tallies, isUpdate }: { tallies: readonly Tally[]; isUpdate: boolean } = $props();

  /** What the file is about comes first: the most numerous kind with pages, or the one that links. */
  const weight = ({ hasPages, added, present }: Tally): number => (hasPages ? added + present : 0);
  /** In an update, that is a kind that it does something to. */
  const isTouched = ({ hasPages, added, changed }: Tally): number =>
    Number(isUpdate && hasPages && added + changed > 0);
  const ordered = $derived(
    [...tallies].sort(
      (a, b) =>
        isTouched(b) - isTouched(a) || weight(b) - weight(a) || (a.hasPages ? b.links - a.links : 0)
    )
  );
</script>

{#if ordered.length}
  <div class="card divided">
    {#each ordered as tally, index (tally.kind)}
      {@const { added, present, singular, plural, examples } = tally}
      <Fold
        title={counted(added, `new ${singular}`, `new ${plural}`)}
        aside={[tally.list, present && presentInWords(tally, isUpdate)].filter(Boolean).join(', ')}
        open={!index}
      >
        <Some items={examples}>
          {#snippet row({ name, detail, isNew, changes })}
            <div class="example">
              <div>
                <bdi class="one-line">{name}</bdi>
                {#each changes as { field, from, to } (field)}
                  <small class="change">
                    <bdi>{field}</bdi>:
                    {#if from}<del><bdi>{from}</bdi></del> <span aria-hidden="true">→</span>{/if}
                    {#if to}<ins><bdi>{to}</bdi></ins>{:else}emptied{/if}
                  </small>
                {:else}
                  {#if detail}<small class="one-line"><bdi>{detail}</bdi></small>{/if}
                {/each}
              </div>
              <small class:new={isNew} class:changed={isUpdate && changes.length}>
                {isNew
                  ? 'New'
                  : !isUpdate
                    ? 'Already there'
                    : changes.length
                      ? 'Changed'
                      : 'Unchanged'}
              </small>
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

  .change {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  ins,
  .changed {
    color: var(--ink);
    font-weight: 600;
    text-decoration: none;
  }

  .new {
    color: var(--good);
    font-weight: 600;
  }
</style>
