<script lang="ts">
  import CookingPot from '@lucide/svelte/icons/cooking-pot';
  import { stepsOf } from '$lib/collections/recipes/cooking';
  import { recipe } from '$lib/collections/recipes/kinds';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import Section from '$lib/ui/Section.svelte';
  import Ingredients from './Ingredients.svelte';

  const app = useApp();
</script>

<RecordLoader kind={recipe}>
  {#snippet children(record)}
    {@const fields = app.collections.shownOf(record)}
    {@const { servings } = fields}
    {@const steps = stepsOf({ ...record, fields })}
    <RecordPage {record} lead={servings ? `Serves ${servings}` : undefined}>
      <a class="cook button primary screen-only" href="{addressOf(app.reader, record)}/cook">
        <CookingPot />Cook
      </a>
      <div class="columns">
        <Section title="Ingredients"><Ingredients {record} /></Section>
        {#if steps.length}
          <Section title="Steps">
            <ol class="stack">
              {#each steps as step, index (index)}<li><p dir="auto">{step}</p></li>{/each}
            </ol>
          </Section>
        {/if}
      </div>
    </RecordPage>
  {/snippet}
</RecordLoader>

<style>
  .cook {
    max-width: 24rem;
  }

  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 19rem), 1fr));
    gap: var(--s5) var(--s6);
  }

  li {
    display: grid;
    grid-template-columns: 2rem minmax(0, 1fr);
    align-items: baseline;
    counter-increment: step;
  }

  li::before {
    content: counter(step);
    color: var(--accent);
    font: 620 1.3125rem var(--display);
  }
</style>
