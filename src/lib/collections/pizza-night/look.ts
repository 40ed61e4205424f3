import Dices from '@lucide/svelte/icons/dices';
import Pizza from '@lucide/svelte/icons/pizza';
import type { Look } from '../look';

export const look: Look = {
  about: 'List the toppings that you like, and let chance settle the argument.',
  hue: 38,
  kinds: { topping: { icon: Pizza, invitation: 'List what you would put on a pizza.' } },
  front: { path: 'suggestion', label: 'Suggestion', icon: Dices }
};
