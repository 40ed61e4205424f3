import Baby from '@lucide/svelte/icons/baby';
import ToyBrick from '@lucide/svelte/icons/toy-brick';
import type { Look } from '../look';

export const look: Look = {
  about: 'Each kid’s toys: which fit now, which are outgrown and which lie ahead.',
  hue: 190,
  kinds: {
    toy: { icon: ToyBrick, invitation: 'Add a toy, say whose it is, and which stage it suits.' },
    kid: { icon: Baby, byInitial: true, invitation: 'Add a kid, with the stage that they are at.' }
  }
};
