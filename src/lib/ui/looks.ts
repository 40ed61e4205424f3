import type { Component } from 'svelte';
import Bird from '@lucide/svelte/icons/bird';
import Cat from '@lucide/svelte/icons/cat';
import Dog from '@lucide/svelte/icons/dog';
import File from '@lucide/svelte/icons/file';
import Fish from '@lucide/svelte/icons/fish';
import HeartPulse from '@lucide/svelte/icons/heart-pulse';
import ListMusic from '@lucide/svelte/icons/list-music';
import MicVocal from '@lucide/svelte/icons/mic-vocal';
import Music from '@lucide/svelte/icons/music';
import PawPrint from '@lucide/svelte/icons/paw-print';
import Pill from '@lucide/svelte/icons/pill';
import Rabbit from '@lucide/svelte/icons/rabbit';
import Scale from '@lucide/svelte/icons/scale';
import Stethoscope from '@lucide/svelte/icons/stethoscope';
import Syringe from '@lucide/svelte/icons/syringe';
import Tag from '@lucide/svelte/icons/tag';
import Users from '@lucide/svelte/icons/users';
import type { Collection, Kind } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';

/** How a kind looks. It is apart from the declaration, which the server loads too. */
export interface Look {
  readonly icon: Component;
  /** Other icons for single records, by the value of one field in lower case. */
  readonly variants?: { readonly field: string; readonly icons: ReadonlyMap<string, Component> };
  /** Its records are people, shown by their initial. */
  readonly byInitial?: boolean;
  /** What its empty list says. */
  readonly invitation?: string;
}

const by = (field: string, icons: Record<string, Component>): Look['variants'] => ({
  field,
  icons: new Map(Object.entries(icons))
});

/** In the order of the navigation. */
const LOOKS: Record<string, Look> = {
  pet: {
    icon: PawPrint,
    variants: by('species', { dog: Dog, cat: Cat, rabbit: Rabbit, bird: Bird, fish: Fish }),
    invitation: 'Add a pet, and keep its vaccinations, medicines and weight in one place.'
  },
  owner: {
    icon: Users,
    byInitial: true,
    invitation: 'Add the people that pets belong to, with a number to call.'
  },
  healthRecord: {
    icon: HeartPulse,
    variants: by('type', { vaccination: Syringe, medication: Pill, visit: Stethoscope })
  },
  weighIn: { icon: Scale },
  song: { icon: Music, invitation: 'Add a song, or bring in a whole library from a file.' },
  playlist: { icon: ListMusic, invitation: 'Start a playlist, then fill it with your songs.' },
  artist: {
    icon: MicVocal,
    byInitial: true,
    invitation: 'Artists appear here as you name them on songs. You can also add one now.'
  },
  genre: { icon: Tag, invitation: 'Add a genre here, or while you edit a song.' },
  entry: { icon: ListMusic }
};

export const lookOf = (kind: string): Look => LOOKS[kind] ?? { icon: File };

export const collectionOf = (schema: Schema, kind: Kind): Collection | undefined =>
  schema.collections.find(({ kinds }) => kinds.includes(kind));

/** The collection's kinds that have pages. The first is its front door. */
export function listedKinds({ kinds }: Collection): Kind[] {
  const order = Object.keys(LOOKS);
  return kinds
    .filter(({ path }) => path)
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}
