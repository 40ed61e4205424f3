import Heart from '@lucide/svelte/icons/heart';
import type { Look } from '../look';

export const look: Look = {
  about: 'A board of kind words. Other members never learn who wrote which.',
  hue: 2,
  kinds: { loveNote: { icon: Heart } }
};
