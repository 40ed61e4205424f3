import Bird from '@lucide/svelte/icons/bird';
import ClipboardList from '@lucide/svelte/icons/clipboard-list';
import type { Look } from '../look';

export const look: Look = {
  about: 'Counts entered by code in the field, added up into the day’s report.',
  hue: 125,
  kinds: {
    report: {
      icon: ClipboardList,
      invitation: 'The first bird that you enter above starts today’s report.'
    },
    species: {
      icon: Bird,
      invitation:
        'Species appear here as you enter new codes. You can also import a list of codes and names.'
    },
    bandingEntry: { icon: Bird }
  }
};
