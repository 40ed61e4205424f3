<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Music from '@lucide/svelte/icons/music';
  import Repeat from '@lucide/svelte/icons/repeat';
  import RepeatOne from '@lucide/svelte/icons/repeat-1';
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import { afterNavigate } from '$app/navigation';
  import { collection } from '$lib/collections/music/kinds';
  import { formatDuration } from '$lib/model/fields/duration';
  import { addressOf, SharedReader } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import { accent } from '$lib/ui/looks';
  import Page from '$lib/ui/Page.svelte';
  import Cover from '$lib/ui/player/Cover.svelte';
  import FavouriteButton from '$lib/ui/player/FavouriteButton.svelte';
  import { Player } from '$lib/ui/player/player.svelte';
  import Transport from '$lib/ui/player/Transport.svelte';
  import Section from '$lib/ui/Section.svelte';
  import QueueList from './QueueList.svelte';

  const player = Player.of(useApp());
  const { track, duration, deck, queue } = $derived(player);

  const REPEATS = { off: 'Repeat: off', all: 'Repeat: all', one: 'Repeat: this song' };

  /** An installed app has no Back button. */
  let opener = $state('/songs');
  afterNavigate(({ from }) => from?.url && (opener = from.url.pathname + from.url.search));

  /** Where the thumb is while it is held. */
  let aimed = $state<number>();
  const position = $derived(aimed ?? deck.position);
  const clock = (seconds: number): string => formatDuration(Math.floor(seconds));

  function seek({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    player.seek(currentTarget.valueAsNumber);
    aimed = undefined;
  }
</script>

<div {...accent(collection)}>
  <Page title="Now playing" narrow>
    {#snippet actions()}<a class="icon-button" href={opener} title="Close" aria-label="Close">
        <ChevronDown />
      </a>{/snippet}
    {#if track}
      {@const { replica, shared } = track.workspace}
      {@const reader = shared ? new SharedReader(replica.reader, shared.id) : replica.reader}
      <section class="now stack" aria-label="Player">
        <div class="art"><Cover {track} /></div>
        <div class="about">
          <div>
            <a class="one-line" dir="auto" href={addressOf(reader, track.song)}>
              {track.song.fields.name}
            </a>
            <p class="muted one-line" dir="auto">
              {[track.artist, track.song.fields.album].filter(Boolean).join(' · ')}
            </p>
          </div>
          <FavouriteButton song={track.song.id} {reader} />
        </div>
        <div>
          <input
            type="range"
            aria-label="Position"
            aria-valuetext="{clock(position)} of {clock(duration)}"
            max={Math.floor(duration)}
            value={position}
            oninput={({ currentTarget }) => (aimed = currentTarget.valueAsNumber)}
            onchange={seek}
          />
          <div class="times cluster apart" aria-hidden="true">
            <small>{clock(position)}</small><small>{clock(duration)}</small>
          </div>
        </div>
        <div class="controls">
          <button
            class="icon-button"
            class:on={queue.unshuffled}
            title="Shuffle"
            aria-label="Shuffle"
            aria-pressed={!!queue.unshuffled}
            onclick={() => player.toggleShuffle()}
          >
            <Shuffle />
          </button>
          <Transport {player} />
          <button
            class="icon-button"
            class:on={queue.repeat !== 'off'}
            title={REPEATS[queue.repeat]}
            aria-label={REPEATS[queue.repeat]}
            onclick={() => player.cycleRepeat()}
          >
            {#if queue.repeat === 'one'}<RepeatOne />{:else}<Repeat />{/if}
          </button>
        </div>
      </section>
    {/if}
    {#if queue.items.length}
      <Section title="Queue">
        {#snippet actions()}<button class="button quiet" onclick={() => player.close()}>
            Stop and clear
          </button>{/snippet}
        <QueueList {player} />
      </Section>
    {:else}
      <Empty
        icon={Music}
        title="Nothing is playing"
        text="Press Play on a song, an album or a playlist."
      >
        <a class="button" href="/songs">Go to songs</a>
      </Empty>
    {/if}
  </Page>
</div>

<style>
  .now {
    gap: var(--s3);
  }

  .art {
    width: min(17rem, 30vh);
    margin: 0 auto var(--s2);
  }

  .about {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
  }

  .about :is(a, p) {
    text-align: left;
  }

  a.one-line {
    color: inherit;
    font: 620 1.375rem / 1.4 var(--display);
    text-decoration: none;
  }

  input {
    display: block;
    width: 100%;
    min-height: var(--target);
    margin: calc(-1 * var(--s2)) 0;
    padding: 0;
    border: 0;
    background: none;
    accent-color: var(--accent);
  }

  .times {
    font-variant-numeric: tabular-nums;
  }

  .controls {
    --play-button: 3.75rem;
    display: flex;
    align-items: center;
    justify-content: space-between;
    width: min(100%, 22rem);
    margin-inline: auto;
  }

  .on {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
