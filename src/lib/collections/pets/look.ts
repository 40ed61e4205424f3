import Bird from '@lucide/svelte/icons/bird';
import Cat from '@lucide/svelte/icons/cat';
import Dog from '@lucide/svelte/icons/dog';
import Fish from '@lucide/svelte/icons/fish';
import HeartPulse from '@lucide/svelte/icons/heart-pulse';
import PawPrint from '@lucide/svelte/icons/paw-print';
import Pill from '@lucide/svelte/icons/pill';
import Rabbit from '@lucide/svelte/icons/rabbit';
import Scale from '@lucide/svelte/icons/scale';
import Stethoscope from '@lucide/svelte/icons/stethoscope';
import Syringe from '@lucide/svelte/icons/syringe';
import Users from '@lucide/svelte/icons/users';
import type { Look } from '../look';

export const look: Look = {
  about: 'Owners and their pets, with what is due and a chart of weights.',
  hue: 152,
  kinds: {
    pet: {
      icon: PawPrint,
      variants: {
        field: 'species',
        icons: { dog: Dog, cat: Cat, rabbit: Rabbit, bird: Bird, fish: Fish }
      },
      invitation: 'Add a pet, and keep its vaccinations, medicines and weight in one place.'
    },
    owner: {
      icon: Users,
      byInitial: true,
      invitation: 'Add the people that pets belong to, with a number to call.'
    },
    healthRecord: {
      icon: HeartPulse,
      variants: {
        field: 'type',
        icons: { vaccination: Syringe, medication: Pill, visit: Stethoscope }
      }
    },
    weighIn: { icon: Scale }
  }
};
