import Folder from '@lucide/svelte/icons/folder';
import HandHeart from '@lucide/svelte/icons/hand-heart';
import type { Look } from '../look';

export const look: Look = {
  about: 'Things worth raising money for, which the members of a space can join.',
  hue: 170,
  kinds: {
    cause: {
      icon: HandHeart,
      invitation: 'Start a cause. In a shared space, the others can join it.'
    },
    causeCategory: { icon: Folder, invitation: 'Add a category here, or while you start a cause.' },
    support: { icon: HandHeart }
  }
};
