import Disc from '@lucide/svelte/icons/disc-3';
import Heart from '@lucide/svelte/icons/heart';
import ListMusic from '@lucide/svelte/icons/list-music';
import MicVocal from '@lucide/svelte/icons/mic-vocal';
import Music from '@lucide/svelte/icons/music';
import Tag from '@lucide/svelte/icons/tag';
import type { Look } from '../look';

export const look: Look = {
  about: 'Songs, artists, genres and playlists.',
  hue: 333,
  kinds: {
    song: { icon: Music, invitation: 'Add a song, or bring in a whole library from a file.' },
    playlist: { icon: ListMusic, invitation: 'Start a playlist, then fill it with your songs.' },
    artist: {
      icon: MicVocal,
      byInitial: true,
      invitation: 'Artists appear here as you name them on songs. You can also add one now.'
    },
    genre: { icon: Tag, invitation: 'Add a genre here, or while you edit a song.' },
    entry: { icon: ListMusic },
    favourite: { icon: Heart },
    playLog: { icon: Music }
  },
  pages: [{ path: 'albums', label: 'Albums', icon: Disc }]
};
