<script lang="ts">
  import Heart from '@lucide/svelte/icons/heart';
  import History from '@lucide/svelte/icons/history';
  import { page } from '$app/state';
  import { song, type Song } from '$lib/collections/music/kinds';
  import { ifLoaded } from '$lib/device/startup-cache';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '$lib/ui/app.svelte';
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import { Listening } from '$lib/ui/player/listening.svelte';
  import type { PageOrder } from '$lib/ui/views/settings';
  import AddButton from '../AddButton.svelte';
  import PlayButtons from '../PlayButtons.svelte';
  import PlayFromHere from '../PlayFromHere.svelte';

  const app = useApp();
  const listening = Listening.of(app);
  const favourites = $derived(ifLoaded(() => listening.favourites));
  const tallies = $derived(ifLoaded(() => listening.tallies));
  const hasTallies = $derived(ifLoaded(() => listening.hasTallies));
  /** Enough to tell whether to offer "Play", which acts only once all are loaded. */
  const firstScreen = $derived(app.listing(song).firstScreen as readonly Song[] | undefined);

  const subsets = $derived([
    { value: 'favourites', label: 'Favourites', icon: Heart, hasAny: !!favourites?.size },
    { value: 'recent', label: 'Recently played', icon: History, hasAny: hasTallies }
  ]);
  /** Asking again for what is not loaded makes the page wait. */
  const only = ({ id }: Song, value: string): boolean =>
    (value === 'recent'
      ? (tallies ?? listening.tallies)
      : (favourites ?? listening.favourites)
    ).has(id);

  const isRecent = $derived(page.url.searchParams.get('only') === 'recent');
  const byLastPlay: PageOrder = {
    by: 'played',
    label: 'Last played',
    timeOf: ({ id }) => tallies?.get(id)?.last ?? 0
  };
</script>

{#snippet buttons(record: StoredRecord, songs: readonly StoredRecord[])}
  <PlayFromHere song={record} {songs} /><AddButton songs={[record]} inRow />
{/snippet}

<ListPage
  kind={song}
  filters={{ only }}
  order={isRecent ? byLastPlay : undefined}
  rowActions={buttons}
>
  {#snippet toolbar(songs, query)}
    <div class="toolbar cluster screen-only">
      <PlayButtons songs={firstScreen ?? songs} />
      {#each subsets as { value, label, icon: Icon, hasAny } (value)}
        {@const isOn = query.get('only') === value}
        {#if hasAny || isOn}
          <button
            class="chip"
            title={label}
            aria-pressed={isOn}
            onclick={() => query.set({ only: isOn ? '' : value })}
          >
            <Icon /><span>{label}</span>
          </button>
        {/if}
      {/each}
    </div>
  {/snippet}
  {#snippet bulkActions(songs, onadded)}<AddButton {songs} {onadded} />{/snippet}
</ListPage>

<style>
  .toolbar {
    gap: var(--s1) var(--s2);
    margin-top: var(--s2);
  }

  .toolbar:not(:has(:global(button))) {
    display: none;
  }

  .chip {
    position: relative;
    gap: var(--s2);
  }

  .chip:not(.chip + .chip) {
    margin-left: auto;
  }

  /* With their words, they would take a line of their own. */
  @media (max-width: 36rem) {
    .toolbar {
      gap: var(--s1);
    }
    .chip {
      padding-inline: var(--s3);
    }
    span {
      position: absolute;
      inset: 0;
      overflow: hidden;
      opacity: 0;
    }
  }

  [aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
