import { pet } from '$lib/collections/pets/kinds';
import { choiceIn, type Remainder } from '../table/cells';
import type { Column } from '../table/column';
import { amountOf } from '../table/numbers';
import { headingKey, type Target } from '../table/targets';
import { quoted } from '../unreadable';
import { departureIn } from './offers';
import { weightUnitOf } from './weights';

/** "Neutered male", "F/S" and "Spayed" say more than the sex. */
const ALTERED = /\S[ /]\S|^(spayed|[mfns][nscmfe])$/i;

/** What a cell of a table of pets says beyond its field, where that takes knowing about pets. */
export function petRemainder(column: Column, { key }: Target, text: string): Remainder | undefined {
  if (key === 'archived' && headingKey(column.heading) !== key) {
    return { taken: departureIn(column, text) ?? pet.fields.archived.none };
  }
  if (key === 'sex' && ALTERED.test(text) && choiceIn(pet.fields.sex, text)) return { taken: text };
  if (key === 'weight' && amountOf(text) && !weightUnitOf(column, text)) {
    return { taken: '', problem: `A weigh-in must be in kg or lb, and ${quoted(text)} is not.` };
  }
}
