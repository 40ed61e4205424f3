import Carrot from '@lucide/svelte/icons/carrot';
import ChefHat from '@lucide/svelte/icons/chef-hat';
import type { Look } from '../look';

export const look: Look = {
  about: 'What you cook, with a view for the kitchen and a way to find it by ingredient.',
  hue: 62,
  kinds: {
    recipe: { icon: ChefHat, invitation: 'Write down something that you will want to cook again.' },
    ingredient: {
      icon: Carrot,
      invitation: 'Ingredients appear here as you use them, each with its recipes.'
    },
    ingredientLine: { icon: Carrot }
  }
};
