import Bike from '@lucide/svelte/icons/bike';
import Folder from '@lucide/svelte/icons/folder';
import type { Look } from '../look';

export const look: Look = {
  about: 'The parts of your bicycle by category, with what they weigh and what they cost.',
  hue: 205,
  kinds: {
    component: {
      icon: Bike,
      invitation: 'Add the parts of your bicycle, and see where the grams and the money go.'
    },
    gearCategory: { icon: Folder, invitation: 'Add a category here, or while you add a component.' }
  }
};
