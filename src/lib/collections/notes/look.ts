import NotebookPen from '@lucide/svelte/icons/notebook-pen';
import Tags from '@lucide/svelte/icons/tags';
import type { Look } from '../look';

export const look: Look = {
  about: 'A journal with tags, a calendar and a streak to keep up.',
  hue: 255,
  kinds: {
    note: {
      icon: NotebookPen,
      invitation: 'A line a day is enough. Nobody else sees it unless you share or publish it.'
    }
  },
  pages: [{ path: 'tags', label: 'Tags', icon: Tags }]
};
