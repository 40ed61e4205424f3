<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import Pizza from '@lucide/svelte/icons/pizza';
  import { topping } from '$lib/collections/pizza-night/kinds';
  import { suggest } from '$lib/collections/pizza-night/suggestion';
  import { nameOf } from '$lib/model/kind';
  import type { RecordId } from '$lib/model/record';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import Picker from '$lib/ui/form/Picker.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Chips from '$lib/ui/record/Chips.svelte';
  import { byName } from '$lib/ui/record/display';
  import PlaceTabs from '$lib/ui/shell/PlaceTabs.svelte';

  const app = useApp();

  let chosen = $state.raw<RecordId[]>([]);
  let turns = $state(0);
  const toppings = $derived(app.listing(topping).records);
  const suggested = $derived(byName(chosen.flatMap((id) => app.reader.get(topping, id) ?? [])));

  function another(): void {
    chosen = suggest(
      toppings.map(({ id }) => id),
      chosen,
      Math.random
    );
    turns++;
  }

  // A suggestion stands while toppings come and go, unless nothing of it is left.
  $effect.pre(() => {
    if (toppings.length && !suggested.length) another();
  });
</script>

<PlaceTabs />
<Page title="Pizza night">
  {#if suggested.length}
    <section class="patch stack">
      <span class="sign" style:rotate="{turns * 135}deg"><Pizza /></span>
      <p class="label">Tonight, how about</p>
      <h2 aria-live="polite">{new Intl.ListFormat('en-GB').format(suggested.map(nameOf))}</h2>
      <button class="button primary" disabled={toppings.length < 2} onclick={another}>
        <Dices />Another
      </button>
    </section>
  {:else}
    <Empty
      icon={Pizza}
      title="No toppings yet"
      text="Add a few below, and chance picks among them."
    />
  {/if}
  {#if app.mayCreate(topping)}
    <Picker
      kind={topping}
      label="Add topping"
      creates
      folded
      remarkOn={() => 'Already on the list'}
      onpick={({ creation }) => app.act(creation)}
    />
  {/if}
  <Chips title="Toppings" kind={topping} ids={toppings.map(({ id }) => id)} />
</Page>

<style>
  section {
    justify-items: center;
    gap: var(--s3);
    overflow: hidden;
    text-align: center;
  }

  .sign {
    display: flex;
    color: var(--accent);
    font-size: 3.5rem;
    transition: rotate 400ms ease-out;
  }

  h2 {
    display: grid;
    align-items: center;
    min-height: 3.45em;
    font-size: clamp(1.75rem, 1.3rem + 2vw, 2.5rem);
    text-wrap: balance;
  }
</style>
