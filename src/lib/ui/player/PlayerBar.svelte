<script lang="ts">
  import { page } from '$app/state';
  import { collection } from '$lib/collections/music/kinds';
  import { useApp } from '../app.svelte';
  import { accent } from '../looks';
  import Cover from './Cover.svelte';
  import { Player } from './player.svelte';
  import { onPlayerKey, useMediaSession } from './remote-control.svelte';
  import Transport from './Transport.svelte';

  /** The small player, on every page but its own. */
  const player = Player.of(useApp());
  const { track, duration, deck } = $derived(player);

  useMediaSession(player);
</script>

<svelte:window onkeydown={(event) => onPlayerKey(player, event)} />

{#if track && page.url.pathname !== '/playing'}
  <section class="player screen-only" aria-label="Player" {...accent(collection)}>
    <span class="progress" style:scale="{duration ? Math.min(1, deck.position / duration) : 0} 1"
    ></span>
    <a href="/playing">
      <Cover {track} />
      <span class="text">
        <span class="visually-hidden">Now playing:</span>
        <span class="label one-line" dir="auto">{track.song.fields.name}</span>
        <small class="one-line" dir="auto">{track.artist}</small>
      </span>
    </a>
    <Transport {player} />
  </section>
{/if}

<style>
  :global(:root:has(section.player)) {
    --player: 3.75rem;
  }

  .player {
    position: fixed;
    inset: auto 0 var(--navigation);
    z-index: 3;
    display: flex;
    align-items: center;
    height: var(--player);
    padding-inline: max(var(--s3), env(safe-area-inset-left))
      max(var(--s2), env(safe-area-inset-right));
    border-top: 1px solid var(--line);
    background: var(--card);
  }

  .progress {
    position: absolute;
    inset: -1px 0 auto;
    height: 2px;
    background: var(--accent);
    transform-origin: left;
  }

  a {
    display: grid;
    flex: 1;
    grid-template-columns: var(--target) minmax(0, 1fr);
    align-items: center;
    gap: var(--s3);
    min-width: 0;
    border-radius: var(--radius);
    color: inherit;
    line-height: 1.25;
    text-decoration: none;
  }

  .text > * {
    text-align: left;
  }

  @media (min-width: 56rem) {
    .player {
      left: 15rem;
      gap: var(--s2);
      padding-inline: max(var(--s6), (100vw - 15rem - 56rem) / 2);
    }
  }
</style>
