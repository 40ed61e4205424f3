<script lang="ts">
  import { onMount } from 'svelte';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { stepsOf } from '$lib/collections/recipes/cooking';
  import type { Recipe } from '$lib/collections/recipes/kinds';
  import { counted } from '$lib/model/text';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import { Query } from '$lib/ui/query.svelte';
  import Section from '$lib/ui/Section.svelte';
  import Ingredients from '../Ingredients.svelte';
  import { keepAwake } from './awake';

  const { record }: { record: Recipe } = $props();
  const app = useApp();
  // The step and the servings are in the address, since a phone reloads a page that was put aside.
  const query = new Query();

  const within = (name: string, most: number, usual: number): number =>
    Math.min(most, Math.max(1, parseInt(query.get(name)) || usual));

  const steps = $derived(stepsOf(record));
  const step = $derived(within('step', steps.length, 1));
  const written = $derived(record.fields.servings ?? 1);
  const wanted = $derived(within('servings', 1_000, written));

  const serve = (count: number): void => query.set({ servings: String(Math.max(1, count)) });
  const goTo = (next: number): void => query.set({ step: String(Math.max(1, next)) });

  let isKeptOn = $state(true);
  onMount(() => keepAwake((kept) => (isKeptOn = kept)));
</script>

<Page title={record.fields.name} back={{ href: addressOf(app.reader, record), label: 'Recipe' }}>
  {#if steps.length}
    <section class="patch stack" aria-label="Steps">
      <div aria-live="polite">
        <p class="label">Step {step} of {steps.length}</p>
        <p class="step" dir="auto">{steps[step - 1]}</p>
      </div>
      <div class="cluster">
        <button class="button" aria-disabled={step === 1} onclick={() => goTo(step - 1)}>
          Back
        </button>
        {#if step < steps.length}
          <button class="button primary" onclick={() => goTo(step + 1)}>Next step</button>
        {:else}
          <a class="button primary" href={addressOf(app.reader, record)}>Done</a>
        {/if}
      </div>
    </section>
  {/if}

  <div role="status" class:visually-hidden={isKeptOn}>
    {#if !isKeptOn}
      <p class="note">This browser cannot keep the screen on, so it may go dark.</p>
    {/if}
  </div>

  <Section title="Ingredients">
    {#snippet actions()}
      <button
        class="icon-button"
        aria-label="Fewer"
        aria-disabled={wanted === 1}
        onclick={() => serve(wanted - 1)}
      >
        <Minus />
      </button>
      <output class="label">
        {record.fields.servings ? counted(wanted, 'serving') : counted(wanted, 'batch', 'batches')}
      </output>
      <button class="icon-button" aria-label="More" onclick={() => serve(wanted + 1)}>
        <Plus />
      </button>
    {/snippet}
    <div class="large"><Ingredients {record} factor={wanted / written} /></div>
  </Section>
</Page>

<style>
  .step {
    min-height: 5.2em;
    margin-top: var(--s2);
    font: 500 clamp(1.5rem, 1.2rem + 1.5vw, 2.25rem) / 1.3 var(--display);
  }

  .button {
    min-height: 3.5rem;
    padding-inline: var(--s5);
    font-size: 1.0625rem;
  }

  .primary {
    flex: 1;
  }

  .large {
    font-size: 1.125rem;
  }
</style>
