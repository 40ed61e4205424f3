// Ways to work the player other than its buttons: the lock screen, a headset and the keyboard.
import { thumbnailOf } from '$lib/model/files/attachment';
import { thumbnailAddress } from '../files/thumbnails';
import type { Player } from './player.svelte';

const SEEK_SECONDS = 10;

/* eslint-disable baseline/use-baseline -- used only where the browser has it */

/** Call it while a component is being set up. It lasts as long as that does. */
export function useMediaSession(player: Player): void {
  if (!('mediaSession' in navigator)) return;
  const { mediaSession } = navigator;
  const { deck } = player;
  // No seeking by steps: iOS would show that in place of next and previous.
  const handlers: [MediaSessionAction, MediaSessionActionHandler][] = [
    ['play', () => player.resume()],
    ['pause', () => deck.pause()],
    ['nexttrack', () => player.next()],
    ['previoustrack', () => player.previous()],
    ['seekto', ({ seekTime = 0 }) => player.seek(seekTime)]
  ];
  $effect(() => {
    for (const [action, handler] of handlers) mediaSession.setActionHandler(action, handler);
    return () => {
      for (const [action] of handlers) mediaSession.setActionHandler(action, null);
      [mediaSession.metadata, mediaSession.playbackState] = [null, 'none'];
    };
  });

  const { song, artist, cover, workspace } = $derived<Partial<NonNullable<Player['track']>>>(
    player.track ?? {}
  );
  $effect(() => {
    const metadata = new MediaMetadata({
      title: song?.fields.name,
      artist,
      album: song?.fields.album
    });
    mediaSession.metadata = metadata;
    const thumbnail = cover && thumbnailOf(cover);
    if (!thumbnail || !workspace) return;
    // Without its cover, the song still shows.
    thumbnailAddress(workspace.files, thumbnail).then(
      (src) => (metadata.artwork = src ? [{ src }] : []),
      () => undefined
    );
  });
  $effect(() => void (mediaSession.playbackState = deck.isPlaying ? 'playing' : 'paused'));
  $effect(() => {
    const { duration } = player;
    if (duration)
      mediaSession.setPositionState?.({ duration, position: Math.min(deck.position, duration) });
  });
}

/* eslint-enable baseline/use-baseline */

/** Keys that nothing with the focus has a use for. */
export function onPlayerKey(player: Player, event: KeyboardEvent): void {
  const target = event.target as Element;
  const isTaken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey;
  if (isTaken || target.closest('input, textarea, select, dialog, [role="grid"]')) return;
  const actions: Partial<Record<string, () => void>> = event.shiftKey
    ? {
        N: () => player.next(),
        P: () => player.previous(),
        ARROWRIGHT: () => player.seek(player.deck.position + SEEK_SECONDS),
        ARROWLEFT: () => player.seek(player.deck.position - SEEK_SECONDS)
      }
    : { ' ': target.closest('button, summary') ? undefined : () => player.toggle() };
  const action = actions[event.key.toUpperCase()];
  if (action) event.preventDefault();
  action?.();
}
