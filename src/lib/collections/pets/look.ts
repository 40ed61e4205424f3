import Bird from '@lucide/svelte/icons/bird';
import CalendarCheck from '@lucide/svelte/icons/calendar-check';
import Cat from '@lucide/svelte/icons/cat';
import Clock from '@lucide/svelte/icons/clock';
import Dog from '@lucide/svelte/icons/dog';
import Fish from '@lucide/svelte/icons/fish';
import Footprints from '@lucide/svelte/icons/footprints';
import HeartPulse from '@lucide/svelte/icons/heart-pulse';
import PawPrint from '@lucide/svelte/icons/paw-print';
import Pill from '@lucide/svelte/icons/pill';
import Rabbit from '@lucide/svelte/icons/rabbit';
import Scale from '@lucide/svelte/icons/scale';
import Stethoscope from '@lucide/svelte/icons/stethoscope';
import Syringe from '@lucide/svelte/icons/syringe';
import Users from '@lucide/svelte/icons/users';
import Utensils from '@lucide/svelte/icons/utensils';
import type { Look } from '../look';

export const look: Look = {
  about: 'Owners and their pets, with daily care, reminders and a chart of weights.',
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
    weighIn: { icon: Scale },
    schedule: {
      icon: Clock,
      variants: { field: 'type', icons: { medicine: Pill, meal: Utensils, walk: Footprints } }
    },
    earlierRule: { icon: Clock },
    careEntry: { icon: CalendarCheck }
  },
  pages: [{ path: 'today', label: 'Today', icon: CalendarCheck }]
};
