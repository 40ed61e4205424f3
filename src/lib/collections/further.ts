import type { Collection } from '$lib/model/kind';
import { banding } from './banding/kinds';
import { causes } from './causes/kinds';
import { conference } from './conference/kinds';
import { corroboration } from './corroboration/kinds';
import { gear } from './gear/kinds';
import { gradebook } from './gradebook/kinds';
import { loveNotes } from './love-notes/kinds';
import { notes } from './notes/kinds';
import { pizzaNight } from './pizza-night/kinds';
import { pokedex } from './pokemon/kinds';
import { recipes } from './recipes/kinds';
import { toys } from './toys/kinds';

/** The collections that start off, in the order of their switches. */
export const further: readonly Collection[] = [
  recipes,
  notes,
  gradebook,
  banding,
  toys,
  gear,
  pokedex,
  causes,
  conference,
  corroboration,
  loveNotes,
  pizzaNight
];
