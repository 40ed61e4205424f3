<script lang="ts">
  import type { Operation } from '$lib/model/mutation';
  import type { Review, StoredRecord } from '$lib/model/record';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import { openReviews } from '$lib/ui/record/reviews';
  import Section from '$lib/ui/Section.svelte';
  import { Describer } from './describe';

  /** Values that lost to another device's edit, or in a merge. */
  const app = useApp();

  const reviews = $derived(openReviews(app.reader));
  const own = $derived(reviews.filter(({ record }) => app.mayChange(record)));
  const describer = $derived(new Describer(app.reader));
  let most = $state(20);

  const dismissal = ({ id }: StoredRecord, review: Review): Operation => ({
    op: 'dismiss',
    id,
    ...review
  });

  function putBack(record: StoredRecord, review: Review): void {
    const { field, value } = review;
    const present = record.fields[field] ?? null;
    const writing = (value: Review['value'], seen: Review['value']): Operation => ({
      op: 'update',
      id: record.id,
      changes: { [field]: { value, seen } }
    });
    void app.act([writing(value, present), dismissal(record, review)], 'Put back.', [
      writing(present, value)
    ]);
  }
</script>

{#if reviews.length}
  <Section title="Overwritten values">
    {#snippet actions()}
      {#if own.length > 1}
        <button
          class="button quiet"
          onclick={() => app.act(own.map(({ record, review }) => dismissal(record, review)))}
        >
          Keep all
        </button>
      {/if}
    {/snippet}
    <p class="muted">
      Two devices changed the same field, or two records were merged. Which value is right?
    </p>
    <ul class="stack">
      {#each reviews.slice(0, most) as { record, review } (JSON.stringify([record.id, review]))}
        {@const { kind } = app.schema.get(record.kind)}
        {@const lost = describer.value(kind, review.field, review.value)}
        <li class="card padded stack">
          <h3>
            {lost.label} of
            <a href={addressOf(app.reader, record)}><bdi>{app.reader.titleOf(record)}</bdi></a>
          </h3>
          <div class="sides">
            <div class="note">
              <small>Now</small>
              <p dir="auto">
                {describer.value(kind, review.field, record.fields[review.field]).text}
              </p>
              {#if app.mayChange(record)}
                <button class="button" onclick={() => app.act([dismissal(record, review)])}>
                  Keep
                </button>
              {/if}
            </div>
            <div class="note warn">
              <small>Overwritten</small>
              <p dir="auto">{lost.text}</p>
              {#if app.mayChange(record)}
                <button class="button" onclick={() => putBack(record, review)}>Put back</button>
              {/if}
            </div>
          </div>
          {#if !app.mayChange(record)}<small>Someone who may change it will choose.</small>{/if}
        </li>
      {/each}
    </ul>
    {#if reviews.length > most}
      <div>
        <button class="button" onclick={() => (most *= 5)}>
          Show more ({reviews.length - most})
        </button>
      </div>
    {/if}
  </Section>
{/if}

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 8.5rem), 1fr));
    gap: var(--s2);
  }

  .note {
    display: grid;
    grid-template: auto 1fr auto / minmax(0, 1fr);
    justify-items: start;
    padding: var(--s3);
  }

  .note p {
    margin-bottom: var(--s2);
    white-space: pre-wrap;
  }
</style>
