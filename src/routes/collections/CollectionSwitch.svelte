<script lang="ts">
  import { v7 as newId } from 'uuid';
  import { sampleOperations } from '$lib/collections/sample';
  import { sampleOf } from '$lib/collections/samples';
  import type { Collection } from '$lib/model/kind';
  import { useApp } from '$lib/ui/app.svelte';
  import { accent, collectionLook, placesOf } from '$lib/ui/looks';
  import { removableSamples } from '$lib/ui/record/samples';
  import { today } from '$lib/ui/today';

  const { collection }: { collection: Collection } = $props();
  const app = useApp();
  const id = $props.id();

  const { label, kinds } = $derived(collection);
  const [firstPage] = $derived(placesOf(collection));
  const isOn = $derived(app.collections.isOn(collection));
  const sample = $derived(sampleOf(collection));
  const removal = $derived(removableSamples(app, kinds));
  const offersSample = $derived(
    kinds.every((kind) => app.mayCreate(kind) && !app.listing(kind).size)
  );

  let isBusy = false;

  async function toggleSample(): Promise<void> {
    if (isBusy || !sample) return;
    isBusy = true;
    // It may have been on only because of the records that are about to go.
    app.collections.turn(collection, true);
    if (removal.length) await app.act(removal, 'The sample data has been removed.');
    else await app.act(sampleOperations(sample, today(), newId), `${label} has sample data now.`);
    isBusy = false;
  }
</script>

<li class="card" class:on={isOn} {...accent(collection)}>
  <span class="sign">
    {#if firstPage}<firstPage.icon />{/if}
  </span>
  <div>
    <label for={id}>{label}</label>
    <small id="{id}-about">{collectionLook(collection).about}</small>
  </div>
  <input
    {id}
    type="checkbox"
    role="switch"
    aria-describedby="{id}-about"
    bind:checked={() => isOn, (on) => app.collections.turn(collection, on)}
  />
  {#if isOn && firstPage}
    <div class="cluster">
      <a class="button soft" href="/{firstPage.path}" aria-describedby={id}>Open</a>
      {#if sample && (removal.length || offersSample)}
        <button
          class="button quiet"
          aria-describedby={id}
          onclick={({ detail }) => detail < 2 && toggleSample()}
        >
          {removal.length ? 'Remove' : 'Load'} sample data
        </button>
      {/if}
    </div>
  {/if}
</li>

<style>
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-content: space-between;
    gap: var(--s2) var(--s3);
    padding: var(--s4);
  }

  .sign {
    display: grid;
    place-items: center;
    width: 2.75rem;
    height: 2.75rem;
    border-radius: 32%;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 1.125rem;
    transition: rotate 160ms;
  }

  .on .sign {
    background: var(--accent);
    color: var(--on-accent);
    rotate: -6deg;
  }

  label {
    display: block;
    font: 620 1.1875rem / 1.3 var(--display);
    cursor: pointer;
  }

  small {
    display: block;
    line-height: 1.3;
  }

  .cluster {
    grid-column: 1 / -1;
    gap: 0;
  }

  input[role='switch'] {
    margin-top: calc(-1 * var(--s2));
  }
</style>
