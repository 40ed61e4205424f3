import CircleDot from '@lucide/svelte/icons/circle-dot';
import Droplet from '@lucide/svelte/icons/droplet';
import Flame from '@lucide/svelte/icons/flame';
import Ghost from '@lucide/svelte/icons/ghost';
import Leaf from '@lucide/svelte/icons/leaf';
import Snowflake from '@lucide/svelte/icons/snowflake';
import Zap from '@lucide/svelte/icons/zap';
import type { Look } from '../look';

export const look: Look = {
  about: 'Your team, and in a shared space every other trainer’s too.',
  hue: 25,
  kinds: {
    pokemon: {
      icon: CircleDot,
      variants: {
        field: 'element',
        hues: { fire: 35, water: 245, grass: 140, electric: 95, ice: 200, ghost: 305 },
        icons: {
          fire: Flame,
          water: Droplet,
          grass: Leaf,
          electric: Zap,
          ice: Snowflake,
          ghost: Ghost
        }
      },
      invitation: 'Add your first Pokémon, and you are its trainer.'
    }
  }
};
