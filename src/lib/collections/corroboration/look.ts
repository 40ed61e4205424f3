import MessageSquareQuote from '@lucide/svelte/icons/message-square-quote';
import ScanSearch from '@lucide/svelte/icons/scan-search';
import Users from '@lucide/svelte/icons/users';
import type { Look } from '../look';

export const look: Look = {
  about: 'Say what happened without your name, and find others who say the same.',
  hue: 270,
  kinds: {
    claim: {
      icon: MessageSquareQuote,
      invitation: 'Write down what happened, and whom or what it is about.'
    },
    subject: {
      icon: ScanSearch,
      invitation: 'Whom or what claims are about appears here, ready to be searched.'
    }
  },
  pages: [{ path: 'corroborators', label: 'Corroborators', icon: Users }]
};
